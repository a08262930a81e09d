//! Numbers from text, and integer arithmetic.
