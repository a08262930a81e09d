//! Ordering destination addresses by RFC 6724, with its default policy.

#![forbid(unsafe_code)]

use super::host::mapped;
use super::interfaces::Listing;
use crate::ffi::HeapVec;
use crate::sys::Result;
use crate::sys::net::{SOCK_DGRAM, Socket};
use core::cmp::Reverse;
use core::net::{IpAddr, Ipv6Addr, SocketAddr};

const LINK_LOCAL: u8 = 2;
const SITE_LOCAL: u8 = 5;
const GLOBAL: u8 = 14;

/// The precedence and the label of section 2.1.
fn policy(ip: Ipv6Addr) -> (u8, u8) {
    match ip.segments() {
        [0, 0, 0, 0, 0, 0, 0, 1] => (50, 0),
        [0, 0, 0, 0, 0, 0xffff, ..] => (35, 4),
        [0, 0, 0, 0, 0, 0, ..] => (1, 3),
        [0x2002, ..] => (30, 2),
        [0x2001, 0, ..] => (5, 5),
        [0xfc00..=0xfdff, ..] => (3, 13),
        [0xfec0..=0xfeff, ..] => (1, 11),
        [0x3ffe, ..] => (1, 12),
        _ => (40, 1),
    }
}

fn scope(ip: Ipv6Addr) -> u8 {
    match ip.segments() {
        [0, 0, 0, 0, 0, 0, 0, 1] | [0, 0, 0, 0, 0, 0xffff, 0x7f00..=0x7fff | 0xa9fe, _] | [0xfe80..=0xfebf, ..] => {
            LINK_LOCAL
        }
        [0xfec0..=0xfeff, ..] => SITE_LOCAL,
        [first @ 0xff00..=0xffff, ..] => first as u8 & 15,
        _ => GLOBAL,
    }
}

/// The local address that would reach a destination.
struct Source {
    ip: Ipv6Addr,
    prefix_length: u8,
    is_deprecated: bool,
    is_home: bool,
}

/// The rules of section 6 in their order. The greater is tried first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Preference {
    usable: bool,
    matching_scope: bool,
    current_source: bool,
    home_source: bool,
    matching_label: bool,
    precedence: u8,
    smaller_scope: Reverse<u8>,
    common_prefix: u8,
}

fn preference(ip: Ipv6Addr, source: Option<Source>) -> Preference {
    let (precedence, label) = policy(ip);
    let unusable = Preference { precedence, smaller_scope: Reverse(scope(ip)), ..Preference::default() };
    let Some(source) = source else { return unusable };
    // Applied to IPv4, the longest prefix would undo a server's rotation of its addresses.
    let longest = if ip.to_ipv4_mapped().is_some() { 0 } else { source.prefix_length };
    Preference {
        usable: true,
        matching_scope: scope(ip) == scope(source.ip),
        current_source: !source.is_deprecated,
        home_source: source.is_home,
        matching_label: label == policy(source.ip).1,
        common_prefix: longest.min((ip.to_bits() ^ source.ip.to_bits()).leading_zeros() as u8),
        ..unusable
    }
}

/// Asks the kernel's routes, by connecting a datagram socket. Nothing is sent.
fn source_for(mut destination: SocketAddr, local: &mut Option<Result<Listing>>) -> Option<Source> {
    const DISCARD_PORT: u16 = 9;
    destination.set_ip(destination.ip().to_canonical());
    destination.set_port(DISCARD_PORT);
    let ip = Socket::to_peer(destination, SOCK_DGRAM).ok()?.local_address()?.ip();
    let mut source = Source { ip: mapped(ip), prefix_length: 64, is_deprecated: false, is_home: false };
    if matches!(ip, IpAddr::V6(ip) if !ip.is_loopback())
        && let Ok(local) = local.get_or_insert_with(Listing::of_addresses)
        && let Some(own) = local.addresses().find(|own| own.ip == ip)
    {
        (source.is_deprecated, source.is_home) = (own.is_deprecated, own.is_home);
        source.prefix_length = source.prefix_length.min(own.prefix_length);
    }
    Some(source)
}

/// Puts the best destination first. Equals keep their order.
pub fn sort(addresses: &mut [SocketAddr]) -> Result<()> {
    if addresses.len() < 2 {
        return Ok(());
    }
    let (mut preferences, mut local) = (HeapVec::with_capacity(addresses.len())?, None);
    for index in 0..addresses.len() {
        let address = addresses[index];
        let preference = preference(mapped(address.ip()), source_for(address, &mut local));
        let place = preferences.partition_point(|earlier| *earlier >= preference);
        preferences.insert(place, preference)?;
        addresses.copy_within(place..index, place + 1);
        addresses[place] = address;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rank(destination: &str, source: &str) -> Preference {
        let ip = |text: &str| mapped(text.trim_end_matches(['!', '+']).parse().unwrap());
        let (is_deprecated, is_home) = (source.ends_with('!'), source.ends_with('+'));
        preference(ip(destination), Some(Source { ip: ip(source), prefix_length: 64, is_deprecated, is_home }))
    }

    /// Each pair is a destination and its source; `!` marks a deprecated one and `+` a home address.
    #[test]
    fn each_rule_decides() {
        for (better, worse) in [
            (("2001:db8:1::1", "2001:db8:1::2"), ("198.51.100.121", "169.254.13.78")),
            (("198.51.100.121", "198.51.100.117"), ("2001:db8:1::1", "fe80::1")),
            (("2001:db8:1::1", "2001:db8:1::2"), ("fe80::1", "fe80::2!")),
            (("2001:db8:1::1", "2001:db8:3::1+"), ("fe80::1", "fe80::2")),
            (("2002:c633:6401::1", "2002:c633:6401::2"), ("2001:db8:1::1", "2002:c633:6401::2")),
            (("2001:db8:1::1", "2001:db8:1::2"), ("10.1.2.3", "10.1.2.4")),
            (("10.1.2.3", "10.1.2.4"), ("fd00::1", "fd00::2")),
            (("fe80::1", "fe80::2"), ("2001:db8:1::1", "2001:db8:1::2")),
            (("2001:db8:1::1", "2001:db8:1::2"), ("2001:db8:3ffe::1", "2001:db8:3f44::2")),
        ] {
            assert!(rank(better.0, better.1) > rank(worse.0, worse.1), "{better:?} against {worse:?}");
        }
    }
}
