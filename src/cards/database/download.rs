//! Fetches Scryfall's bulk data. Nothing else in manalint uses the network.

use std::io::{self, BufReader, Read};
use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;
use ureq::tls::TlsConfig;
use ureq::{Agent, Body};

use super::error::Cause;
use super::{CardDatabase, DatabaseError};

const API: &str = "https://api.scryfall.com";
/// Every printing, since each has its own Arena id.
const BULK_TYPE: &str = "default_cards";
/// Scryfall refuses requests that lack either header, or that name only an HTTP library.
const USER_AGENT: &str = concat!("manalint/", env!("CARGO_PKG_VERSION"));
const ACCEPT: &str = "application/json;q=0.9,*/*;q=0.8";
const PATIENCE: Duration = Duration::from_secs(60);

/// How far a download is, in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Progress {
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
        std::env::var("MANALINT_SCRYFALL_URL").ok().filter(|url| !url.is_empty()).unwrap_or_else(|| API.to_owned())
    }

    /// Reads the cards as they arrive and writes nothing, so an interrupted download harms no stored database.
    pub fn download(api: &str, on_progress: &mut dyn FnMut(Progress)) -> Result<Self, DatabaseError> {
        let agent = agent(api);
        let listing = format!("{}/bulk-data", api.trim_end_matches('/'));
        let file = find_file(&agent, &listing).map_err(|cause| DatabaseError::new(&listing, cause))?;
        let mut read = || {
            let body = get(&agent, &file)?;
            let progress = Progress { received: 0, total: body.content_length() };
            Self::read(
                BufReader::with_capacity(1 << 16, Metered { body: body.into_reader(), progress, on_progress }),
                0,
            )
        };
        read().map_err(|cause| match cause {
            Cause::Read(error) => DatabaseError::new(&file, Cause::Download(format!("it broke off ({error})"))),
            cause => DatabaseError::new(&file, cause),
        })
    }
}

fn agent(api: &str) -> Agent {
    #[allow(deprecated, reason = "ring lacks post-quantum key exchange, which public data can do without")]
    let crypto = Arc::new(rustls::crypto::ring::default_provider());
    Agent::config_builder()
        .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(crypto).build())
        .https_only(api.starts_with("https:"))
        .user_agent(USER_AGENT)
        .accept(ACCEPT)
        .http_status_as_error(false)
        .timeout_connect(Some(PATIENCE))
        .timeout_per_read(Some(PATIENCE))
        .build()
        .new_agent()
}

fn find_file(agent: &Agent, listing: &str) -> Result<String, Cause> {
    let text = get(agent, listing)?.read_to_vec().map_err(|error| Cause::Download(error.to_string()))?;
    let files = serde_json::from_slice(&text).map(|listing: Listing| listing.data).unwrap_or_default();
    let file = files.into_iter().find(|file| file.kind == BULK_TYPE);
    file.and_then(|file| file.jsonl_download_uri.or(file.download_uri))
        .ok_or_else(|| Cause::Download(format!("the answer lists no `{BULK_TYPE}` file")))
}

fn get(agent: &Agent, url: &str) -> Result<Body, Cause> {
    let response = agent.get(url).call().map_err(|error| Cause::Download(error.to_string()))?;
    let (status, mut body) = (response.status(), response.into_body());
    if status.is_success() {
        return Ok(body);
    }
    let refusal = body.read_to_vec().ok().and_then(|text| serde_json::from_slice::<Refusal>(&text).ok());
    let details = refusal.map(|refusal| format!(" ({:?})", refusal.details)).unwrap_or_default();
    Err(Cause::Download(format!("the server answered {status}{details}")))
}

struct Metered<'a, R> {
    body: R,
    progress: Progress,
    on_progress: &'a mut dyn FnMut(Progress),
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.body.read(buffer)?;
        self.progress.received += count as u64;
        (self.on_progress)(self.progress);
        Ok(count)
    }
}
