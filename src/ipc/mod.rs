//! Message queues and System V IPC.
