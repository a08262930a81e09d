//! Stacks of growing objects.
