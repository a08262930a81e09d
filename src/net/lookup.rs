//! Looking up a host: in the hosts file, and then in DNS.

#![forbid(unsafe_code)]

use super::dns::{self, Config};
use super::files::{Hostent, is_same_host, parse_host_address, parse_host_names};
use super::host::{Failure, Host, Lookup, is_in_family};
use crate::accounts::records::{Record, scan};
use crate::sys::{Errno, Result};
use core::ffi::c_int;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

/// Gives the resolver's configuration, which is read only if DNS is needed.
pub type Configure = fn() -> Result<Config>;

pub const LOOPBACKS: [IpAddr; 2] = [IpAddr::V6(Ipv6Addr::LOCALHOST), IpAddr::V4(Ipv4Addr::LOCALHOST)];

/// A hosts file that can't be read leaves the question to DNS.
fn scan_hosts(visit: &mut dyn FnMut(&[u8]) -> Result<bool>) -> Result<()> {
    match scan(Hostent::PATH, visit) {
        Ok(_) | Err(Errno::EACCES | Errno::EPERM | Errno::EISDIR | Errno::ELOOP) => Ok(()),
        Err(error) => Err(error),
    }
}

/// RFC 6761 keeps `localhost` and the names under it away from DNS.
fn is_localhost(name: &[u8]) -> bool {
    let last_label = name.strip_suffix(b".").unwrap_or(name).rsplit(|&byte| byte == b'.').next();
    last_label.is_some_and(|label| label.eq_ignore_ascii_case(b"localhost"))
}

/// The host called `name`, with at least one address, and only those of `family`.
pub fn by_name(name: &[u8], family: c_int, configure: Configure) -> Lookup<Host> {
    if matches!(name, b"" | b".") {
        return Err(Failure::NoSuchName);
    }
    let mut host = Host::default();
    scan_hosts(&mut |line| {
        if let Some(entry) = parse_host_names(line)
            && entry.names().any(|known| is_same_host(known, name))
            && let Some(address) = parse_host_address(entry.value)
            && is_in_family(address.ip(), family)
        {
            entry.names().try_for_each(|name| host.add_name(name))?;
            host.add_address(address)?;
        }
        Ok(false)
    })?;
    if host.addresses.is_empty() && is_localhost(name) {
        host.add_name(b"localhost")?;
        let mut loopbacks = LOOPBACKS.into_iter().filter(|&ip| is_in_family(ip, family));
        loopbacks.try_for_each(|ip| host.add_address(SocketAddr::new(ip, 0)))?;
    }
    if host.addresses.is_empty() { dns::host_by_name(configure()?, name, family) } else { Ok(host) }
}

/// The host with the address `ip`, with at least one name.
pub fn by_address(ip: IpAddr, configure: Configure) -> Lookup<Host> {
    let mut host = Host::default();
    host.add_address(SocketAddr::new(ip, 0))?;
    let ip = ip.to_canonical();
    scan_hosts(&mut |line| {
        let entry = Hostent::parse(line).filter(|entry| entry.value.ip().to_canonical() == ip);
        entry.map_or(Ok(false), |entry| entry.names().try_for_each(|name| host.add_name(name)).map(|()| true))
    })?;
    if host.names().next().is_none() {
        if ip == Ipv6Addr::UNSPECIFIED {
            return Err(Failure::NoSuchName);
        }
        host.add_name(&dns::name_of_address(configure()?, ip)?)?;
    }
    Ok(host)
}
