//! Threads and their synchronisation.
