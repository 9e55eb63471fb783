//! Fetches Scryfall's bulk data and 17Lands' table of Arena ids. Nothing else in manalint uses the network.

use std::io::{self, BufReader, Read};
use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;
use ureq::http::Uri;
use ureq::tls::TlsConfig;
use ureq::{Agent, Body, Proxy};

use super::error::Cause;
use super::{CardDatabase, DatabaseError, proxy};

const API: &str = "https://api.scryfall.com";
const TABLE_SITE: &str = "https://17lands-public.s3.amazonaws.com";
const TABLE_PATH: &str = "/analysis_data/cards/cards.csv";
/// Every printing, since each has its own Arena id.
const BULK_TYPE: &str = "default_cards";
/// Scryfall refuses requests that lack either header, or that name only an HTTP library.
const USER_AGENT: &str = concat!("manalint/", env!("CARGO_PKG_VERSION"));
const ACCEPT: &str = "application/json;q=0.9,*/*;q=0.8";
const PATIENCE: Duration = Duration::from_secs(60);

/// How far a download is, in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Downloaded {
    pub received: u64,
    pub total: Option<u64>,
}

#[derive(Deserialize)]
struct Listing {
    data: Vec<BulkFile>,
}

#[derive(Deserialize)]
struct BulkFile {
    #[serde(rename = "type")]
    kind: String,
    jsonl_download_uri: Option<String>,
    download_uri: Option<String>,
}

#[derive(Deserialize)]
struct Refusal {
    details: String,
}

impl CardDatabase {
    /// Scryfall's API, or the mirror that `MANALINT_SCRYFALL_URL` names.
    pub fn download_url() -> String {
        variable("MANALINT_SCRYFALL_URL").unwrap_or_else(|| API.to_owned())
    }

    /// The table at 17Lands, or where `MANALINT_ARENA_IDS_URL` says. Someone who uses a mirror may not want, or be able,
    /// to reach anything else, so the mirror stands in for 17Lands too.
    pub fn table_url() -> String {
        if let Some(url) = variable("MANALINT_ARENA_IDS_URL") {
            return url;
        }
        let mirror = variable("MANALINT_SCRYFALL_URL");
        format!("{}{TABLE_PATH}", mirror.as_deref().unwrap_or(TABLE_SITE).trim_end_matches('/'))
    }

    /// Reads the cards as they arrive and writes nothing, so an interrupted download harms no stored database.
    pub fn download(api: &str, on_progress: &mut dyn FnMut(Downloaded)) -> Result<Self, DatabaseError> {
        let is_secure = api.starts_with("https:");
        let listing = format!("{}/bulk-data", api.trim_end_matches('/'));
        let file = find_file(&listing, is_secure).map_err(|cause| DatabaseError::new(&listing, cause))?;
        Self::fetch(&file, is_secure, on_progress).map_err(|cause| DatabaseError::new(&file, cause))
    }

    /// A database that holds only the table.
    pub fn download_table(url: &str) -> Result<Self, DatabaseError> {
        let cause = match Self::fetch(url, url.starts_with("https:"), &mut |_| {}) {
            Ok(table) if !table.has_card_list() => return Ok(table),
            Ok(_) => Cause::Download("it is not a table of Arena ids".to_owned()),
            Err(cause) => cause,
        };
        Err(DatabaseError::new(url, cause))
    }

    fn fetch(url: &str, is_secure: bool, on_progress: &mut dyn FnMut(Downloaded)) -> Result<Self, Cause> {
        let body = get(url, is_secure)?;
        let progress = Downloaded { received: 0, total: body.content_length() };
        let metered = Metered { body: body.into_reader(), progress, on_progress };
        match Self::read(BufReader::with_capacity(1 << 16, metered), 0) {
            Err(Cause::Read(error)) => Err(Cause::Download(format!("it broke off ({error})"))),
            read => read,
        }
    }
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// With `is_secure`, no link or redirect may lead to plain HTTP.
fn agent(proxy: Option<Proxy>, is_secure: bool) -> Agent {
    #[allow(deprecated, reason = "ring lacks post-quantum key exchange, which public data can do without")]
    let crypto = Arc::new(rustls::crypto::ring::default_provider());
    Agent::config_builder()
        .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(crypto).build())
        .https_only(is_secure)
        .proxy(proxy)
        .user_agent(USER_AGENT)
        .accept(ACCEPT)
        .http_status_as_error(false)
        .timeout_connect(Some(PATIENCE))
        .timeout_per_read(Some(PATIENCE))
        .build()
        .new_agent()
}

fn find_file(listing: &str, is_secure: bool) -> Result<String, Cause> {
    let text = get(listing, is_secure)?.read_to_vec().map_err(|error| Cause::Download(error.to_string()))?;
    let files = serde_json::from_slice(&text).map(|listing: Listing| listing.data).unwrap_or_default();
    let file = files.into_iter().find(|file| file.kind == BULK_TYPE);
    file.and_then(|file| file.jsonl_download_uri.or(file.download_uri))
        .ok_or_else(|| Cause::Download(format!("the answer lists no `{BULK_TYPE}` file")))
}

fn get(url: &str, is_secure: bool) -> Result<Body, Cause> {
    let url: Uri = url.parse().map_err(|_| Cause::Download("that is not a web address".to_owned()))?;
    let (proxy, route) = match proxy::choose(&url, variable).map_err(Cause::Download)? {
        Some(chosen) => (Some(chosen.proxy), format!(" (through the proxy that {} names)", chosen.variable)),
        None => (None, String::new()),
    };
    let response = agent(proxy, is_secure).get(url).call();
    let response = response.map_err(|error| Cause::Download(format!("{error}{route}")))?;
    let status = response.status();
    let mut body = response.into_body();
    if status.is_success() {
        return Ok(body);
    }
    let refusal = body.read_to_vec().ok().and_then(|text| serde_json::from_slice::<Refusal>(&text).ok());
    let details = refusal.map(|refusal| format!(" ({:?})", refusal.details)).unwrap_or_default();
    Err(Cause::Download(format!("the server answered {status}{details}")))
}

struct Metered<'a, R> {
    body: R,
    progress: Downloaded,
    on_progress: &'a mut dyn FnMut(Downloaded),
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.body.read(buffer)?;
        self.progress.received += count as u64;
        (self.on_progress)(self.progress);
        Ok(count)
    }
}
