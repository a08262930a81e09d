//! Memory mappings, event descriptors and the system's configuration.
