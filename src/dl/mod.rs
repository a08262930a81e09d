//! What a static program can know of its own image.
