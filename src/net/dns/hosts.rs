//! Hosts' addresses and names from DNS.

use super::config::{Config, RES_NOAAAA};
use super::message::{self, CLASS_INTERNET, Query, Question, Record, TYPE_A, TYPE_AAAA, TYPE_CNAME, TYPE_PTR};
use super::name::{Name, NameText};
use super::transport::{Exchange, Resolver};
use crate::ffi::InlineBytes;
use crate::net::host::{Failure, Host, Lookup};
use crate::net::ip_text::{self, HEX_DIGITS, ip_of_octets};
use crate::sys::Result;
use crate::sys::net::{AF_INET, AF_INET6};
use core::ffi::c_int;
use core::net::{IpAddr, SocketAddr};

const LONGEST_ALIAS_CHAIN: usize = 32;

fn records_of<'a>(reply: &'a [u8], owner: &'a Name, kind: u16) -> impl Iterator<Item = Record<'a>> {
    message::answers(reply)
        .filter(move |Record { about, .. }| about.kind == kind && about.class == CLASS_INTERNET && about.name == *owner)
}

/// `name`, and each name that the reply's aliases lead on to.
fn alias_chain(reply: &[u8], name: Name) -> impl Iterator<Item = Name> {
    let next = |name: &Name| records_of(reply, name, TYPE_CNAME).next()?.target(reply);
    core::iter::successors(Some(name), next).take(LONGEST_ALIAS_CHAIN + 1)
}

/// Adds what the reply says about `name`. Records about other names are ignored.
fn read_addresses(reply: &[u8], name: &Name, kind: u16, host: &mut Host) -> Result<()> {
    let Some(owner) = alias_chain(reply, name.clone()).last() else { return Ok(()) };
    let had_none = host.addresses.is_empty();
    for ip in records_of(reply, &owner, kind).filter_map(|record| ip_of_octets(record.data)) {
        host.add_address(SocketAddr::new(ip, 0))?;
    }
    if had_none && !host.addresses.is_empty() {
        let safe_names = || alias_chain(reply, name.clone()).filter(|it| it.is_host_name() && it.labels().count() > 0);
        safe_names().last().into_iter().chain(safe_names()).try_for_each(|name| host.add_name(&name.text()))?;
    }
    Ok(())
}

fn query(resolver: &Resolver, name: &Name, kind: u16) -> Query {
    Resolver::query(&resolver.config, &Question { name: name.clone(), kind, class: CLASS_INTERNET }, 0, true)
}

fn checking_resolver(config: Config) -> Resolver {
    let mut resolver = Resolver::new(config);
    resolver.checks_answers = true;
    resolver
}

/// Asks for all of `kinds` at once. Any address is a success, whatever became of the other query.
fn ask_for_addresses(resolver: &mut Resolver, name: &Name, kinds: &[u16], host: &mut Host) -> Lookup<()> {
    let queries: [Query; 2] = core::array::from_fn(|index| match kinds.get(index) {
        Some(&kind) => query(resolver, name, kind),
        None => Query::new(),
    });
    let exchanges = &mut queries.each_ref().map(|query| Exchange::new(query))[..kinds.len()];
    resolver.exchange(exchanges)?;
    for (exchange, &kind) in exchanges.iter().zip(kinds).filter(|(exchange, _)| exchange.outcome().is_ok()) {
        read_addresses(&exchange.reply, name, kind, host)?;
    }
    if !host.addresses.is_empty() {
        return Ok(());
    }
    // That the name doesn't exist is the last word; that it has no data needs every query's consent.
    let some_gave = |&failure: &Failure| exchanges.iter().any(|exchange| exchange.outcome() == Err(failure));
    Err([Failure::NoSuchName, Failure::TryAgain, Failure::NoRecovery]
        .into_iter()
        .find(some_gave)
        .unwrap_or(Failure::NoData))
}

/// The host called `text`, with its addresses of `family`.
pub fn host_by_name(config: Config, text: &[u8], family: c_int) -> Lookup<Host> {
    let name = Name::parse(text).filter(|(name, _)| name.is_host_name()).ok_or(Failure::NoSuchName)?;
    let kinds: &[u16] = match (family, config.has(RES_NOAAAA)) {
        (AF_INET6, true) => return Err(Failure::NoData),
        (AF_INET6, false) => &[TYPE_AAAA],
        (AF_INET, _) | (_, true) => &[TYPE_A],
        _ => &[TYPE_A, TYPE_AAAA],
    };
    let mut host = Host::default();
    checking_resolver(config)
        .search(name, &mut |resolver, name| ask_for_addresses(resolver, &name, kinds, &mut host))?;
    if host.names().next().is_none() {
        host.add_name(text)?;
    }
    Ok(host)
}

fn reverse_name(ip: IpAddr) -> Option<Name> {
    let mut text = InlineBytes::<80>::new();
    match ip {
        IpAddr::V4(ip) => {
            text.extend(&ip_text::format(IpAddr::V4(ip.to_bits().swap_bytes().into()))).ok()?;
            text.extend(b".in-addr.arpa").ok()?;
        }
        IpAddr::V6(ip) => {
            for digit in 0..32 {
                text.extend(&[HEX_DIGITS[(ip.to_bits() >> (4 * digit)) as usize & 15], b'.']).ok()?;
            }
            text.extend(b"ip6.arpa").ok()?;
        }
    }
    Name::parse(&text).map(|(name, _)| name)
}

/// The first valid host name that `ip` points to.
pub fn name_of_address(config: Config, ip: IpAddr) -> Lookup<NameText> {
    let mut resolver = checking_resolver(config);
    let name = reverse_name(ip).ok_or(Failure::NoRecovery)?;
    let query = query(&resolver, &name, TYPE_PTR);
    let mut exchange = Exchange::new(&query);
    resolver.exchange(core::slice::from_mut(&mut exchange))?;
    exchange.outcome()?;
    let owner = alias_chain(&exchange.reply, name).last().ok_or(Failure::NoData)?;
    let targets = records_of(&exchange.reply, &owner, TYPE_PTR).filter_map(|record| record.target(&exchange.reply));
    targets.filter(Name::is_host_name).map(|name| name.text()).find(|text| !text.is_empty()).ok_or(Failure::NoData)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn read(reply: &[u8]) -> Host {
        let mut host = Host::default();
        read_addresses(reply, &Name::parse(b"www.test").unwrap().0, TYPE_A, &mut host).unwrap();
        host
    }

    #[test]
    fn the_end_of_the_chain_is_canonical() {
        let host = read(&message::tests::sample().1);
        assert!(host.names().eq([&b"a.test"[..], b"www.test"]));
        assert_eq!(*host.addresses, ["192.0.2.1:0".parse().unwrap()]);
    }

    proptest! {
        #[test]
        fn a_damaged_reply_gives_only_safe_names(changes in prop::collection::vec((0..58usize, any::<u8>()), 1..4)) {
            let (_, mut reply) = message::tests::sample();
            changes.into_iter().for_each(|(place, byte)| reply[place] = byte);
            let is_safe = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_.".contains(byte);
            prop_assert!(read(&reply).names().flatten().all(is_safe));
        }
    }
}
