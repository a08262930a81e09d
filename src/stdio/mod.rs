//! Streams and formatted input and output.
