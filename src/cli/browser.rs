//! Opens a page in the user's browser.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

/// With the program that `BROWSER` names, or else the system's own opener.
pub(super) fn open_in_browser(page: &Path) -> Result<(), String> {
    let (program, arguments): (OsString, &[&str]) = match std::env::var_os("BROWSER").filter(|name| !name.is_empty()) {
        Some(browser) => (browser, &[]),
        None if cfg!(windows) => ("rundll32".into(), &["url.dll,FileProtocolHandler"]),
        None if cfg!(target_os = "macos") => ("open".into(), &[]),
        None => ("xdg-open".into(), &[]),
    };
    let failed = |why: String| format!("cannot open the page with {}: {why}; BROWSER names another", program.display());
    let mut command = Command::new(&program);
    command.args(arguments).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let started = std::path::absolute(page).and_then(|page| command.arg(page).spawn());
    let mut opener = started.map_err(|error| failed(error.to_string()))?;
    // An opener that fails does so at once, and a browser may stay for hours.
    for _ in 0..20 {
        match opener.try_wait() {
            Ok(Some(status)) if !status.success() => return Err(failed(status.to_string())),
            Ok(None) => std::thread::sleep(Duration::from_millis(25)),
            _ => break,
        }
    }
    Ok(())
}
