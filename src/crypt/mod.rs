//! Password hashing, and the DES calls of X/Open.

mod api;
mod bcrypt;
mod constants;
mod des;
mod digest;
mod digest_crypt;
mod hash;
