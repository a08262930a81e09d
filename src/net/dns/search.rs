//! Trying a name under the domains of the search list.

use super::config::{RES_DEFNAMES, RES_DNSRCH, RES_NOTLDQUERY};
use super::name::Name;
use super::transport::Resolver;
use crate::fs::words;
use crate::net::host::{Failure, Lookup};

/// Which of several failures to report: the greatest.
fn weight(failure: Failure) -> u8 {
    match failure {
        Failure::NoSuchName => 0,
        Failure::NoRecovery => 1,
        Failure::TryAgain => 2,
        Failure::NoData | Failure::System(_) => 3,
    }
}

impl Resolver {
    /// Gives `attempt` each full name that `name` may stand for, until it succeeds. No server's failure ends the search.
    pub fn search(
        &mut self,
        (name, is_absolute): (Name, bool),
        attempt: &mut dyn FnMut(&mut Self, Name) -> Lookup<()>,
    ) -> Lookup<()> {
        let dots = name.labels().count().saturating_sub(1);
        let most_domains = match self.config.has(if dots == 0 { RES_DEFNAMES } else { RES_DNSRCH }) && !is_absolute {
            true if self.config.has(RES_DNSRCH) => usize::MAX,
            searches => searches.into(),
        };
        let list = core::mem::take(&mut self.config.search);
        let domains = words(&list).take(most_domains).map(|domain| domain.strip_prefix(b".").unwrap_or(domain));

        // The empty domain stands for the name as it is.
        let bare_first = dots >= self.config.ndots as usize;
        let skips_bare = dots == 0 && self.config.has(RES_NOTLDQUERY) && domains.clone().next().is_some();
        let bare = |wanted: bool| wanted.then_some(&b""[..]);
        let (mut failure, mut bare_failure) = (Failure::NoSuchName, None);
        for domain in bare(bare_first).into_iter().chain(domains).chain(bare(!skips_bare)) {
            let full = Name::parse(domain).and_then(|(domain, _)| name.under(&domain));
            let Some(full) = full.filter(|_| !domain.is_empty() || bare_failure.is_none()) else { continue };
            let latest = match attempt(self, full) {
                result @ (Ok(()) | Err(Failure::System(_))) => return result,
                Err(latest) => latest,
            };
            if domain.is_empty() {
                bare_failure = Some(latest);
            }
            if weight(latest) > weight(failure) {
                failure = latest;
            }
        }
        // A name that looks complete is judged by itself.
        Err(bare_failure.filter(|_| bare_first).unwrap_or(failure))
    }
}
