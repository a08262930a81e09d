//! Message queues and System V IPC. Nearly all of it is the kernel's.

#![allow(unsafe_code)]

mod api;
mod queue_notification;
