//! Which proxy the environment asks for. ureq's own reading prefers `ALL_PROXY`, and goes direct past a mistyped value.

use std::net::IpAddr;

use ureq::Proxy;
use ureq::http::Uri;

/// A scheme's own proxy comes first. The other scheme's still beats going direct behind the user's back.
const FOR_HTTPS: [&str; 6] = ["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY", "http_proxy", "HTTP_PROXY"];
const FOR_HTTP: [&str; 6] = ["http_proxy", "HTTP_PROXY", "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"];
const EXEMPTIONS: [&str; 2] = ["no_proxy", "NO_PROXY"];

pub(super) struct Chosen {
    /// The variable that names it.
    pub variable: &'static str,
    pub proxy: Proxy,
}

/// None to connect directly. An error never shows a variable's value, which may hold a password.
pub(super) fn choose(url: &Uri, environment: impl Fn(&str) -> Option<String>) -> Result<Option<Chosen>, String> {
    let first_set = |variables: &[&'static str]| {
        let mut values = variables.iter().filter_map(|&variable| Some((variable, environment(variable)?)));
        values.find(|(_, value)| !value.trim().is_empty())
    };
    let variables = if url.scheme_str() == Some("https") { &FOR_HTTPS } else { &FOR_HTTP };
    let Some((variable, address)) = first_set(variables) else { return Ok(None) };
    if let Some((_, exemptions)) = first_set(&EXEMPTIONS)
        && exemptions.split([',', ' ']).any(|entry| exempts(entry, url))
    {
        return Ok(None);
    }
    match Proxy::new(address.trim()) {
        Ok(proxy) => Ok(Some(Chosen { variable, proxy })),
        Err(_) => Err(format!("{variable} is not a proxy's address, such as http://host:3128 or socks5h://host:1080")),
    }
}

/// An entry is `*`, a range of addresses, or a host with its subdomains and perhaps a port.
fn exempts(entry: &str, url: &Uri) -> bool {
    let host = url.host().unwrap_or_default().trim_matches(['[', ']']).to_lowercase();
    if let Some((network, bits)) = entry.split_once('/') {
        return match (host.parse(), network.parse(), bits.parse()) {
            (Ok(address), Ok(network), Ok(bits)) => is_in_range(address, network, bits),
            _ => false,
        };
    }
    let mut name = entry;
    if entry.parse::<IpAddr>().is_err()
        && let Some((before, port)) = entry.rsplit_once(':')
        && let Ok(port) = port.parse::<u16>()
    {
        let usual = if url.scheme_str() == Some("https") { 443 } else { 80 };
        if url.port_u16().unwrap_or(usual) != port {
            return false;
        }
        name = before;
    }
    if name == "*" {
        return true;
    }
    if let Some(start) = name.strip_suffix('*') {
        return host.starts_with(&start.to_lowercase());
    }
    let name = name.trim_matches(['*', '.', '[', ']']).to_lowercase();
    !name.is_empty() && (host == name || host.ends_with(&format!(".{name}")))
}

fn is_in_range(address: IpAddr, network: IpAddr, bits: u32) -> bool {
    match (address, network) {
        (IpAddr::V4(address), IpAddr::V4(network)) => (address.to_bits() ^ network.to_bits()).leading_zeros() >= bits,
        (IpAddr::V6(address), IpAddr::V6(network)) => (address.to_bits() ^ network.to_bits()).leading_zeros() >= bits,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_variables_are_read_as_other_tools_read_them() {
        let site = "https://cards.example.test/list";
        for (url, variables, expected) in [
            (site, "", "direct"),
            (site, "ALL_PROXY=socks5://a;HTTPS_PROXY=b:1", "HTTPS_PROXY"),
            (site, "HTTPS_PROXY=a;https_proxy=b", "https_proxy"),
            (site, "https_proxy=;HTTP_PROXY=a;all_proxy=socks5h://b", "all_proxy"),
            (site, "http_proxy=a", "http_proxy"),
            ("http://mirror.test", "HTTPS_PROXY=a;HTTP_PROXY=b", "HTTP_PROXY"),
            (site, "HTTPS_PROXY=ftp://a", "refused"),
            (site, "HTTPS_PROXY=a;NO_PROXY=*", "direct"),
            (site, "HTTPS_PROXY=a;no_proxy=localhost, Example.test", "direct"),
            (site, "HTTPS_PROXY=a;NO_PROXY=.example.test:443", "direct"),
            (site, "HTTPS_PROXY=a;NO_PROXY=ample.test,example.test:80,,", "HTTPS_PROXY"),
            ("http://127.0.0.1:81", "HTTP_PROXY=a;NO_PROXY=127.0.0.0/8", "direct"),
            ("http://127.0.0.1:81", "HTTP_PROXY=a;NO_PROXY=127.*", "direct"),
            ("http://127.0.0.1:81", "HTTP_PROXY=a;NO_PROXY=127.0.1.0/24", "HTTP_PROXY"),
            ("http://[::1]:81", "HTTP_PROXY=a;NO_PROXY=::1", "direct"),
        ] {
            let environment = |name: &str| {
                variables.split(';').find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            let found = match choose(&url.parse().unwrap(), environment) {
                Ok(Some(chosen)) => chosen.variable,
                Ok(None) => "direct",
                Err(_) => "refused",
            };
            assert_eq!(found, expected, "{url} with {variables}");
        }
    }
}
