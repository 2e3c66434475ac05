//! Between the protocol's URIs and paths.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::percent_decode_str;

use crate::source;

/// A text that is in no file, such as `untitled:1`, gets a name like that of standard input.
pub fn path_of(uri: &Uri) -> PathBuf {
    file_of(uri).unwrap_or_else(|| format!("<{}>", uri.as_str().replace(['/', '\\'], " ")).into())
}

pub fn file_of(uri: &Uri) -> Option<PathBuf> {
    uri.scheme().filter(|it| it.as_str().eq_ignore_ascii_case("file"))?;
    let host = uri.authority().map_or("", |it| it.as_str());
    let bytes: Vec<u8> = percent_decode_str(uri.path().as_str()).collect();
    native(if host == "localhost" { "" } else { host }, bytes).filter(|it| it.is_absolute())
}

#[cfg(unix)]
fn native(host: &str, path: Vec<u8>) -> Option<PathBuf> {
    use std::os::unix::ffi::OsStringExt;
    host.is_empty().then(|| std::ffi::OsString::from_vec(path).into())
}

#[cfg(not(unix))]
fn native(host: &str, path: Vec<u8>) -> Option<PathBuf> {
    let path = String::from_utf8(path).ok()?.replace('/', r"\");
    Some(if host.is_empty() {
        path.trim_start_matches('\\').into()
    } else {
        format!(r"\\{host}{path}").into()
    })
}

pub fn uri_of(path: &Path) -> Option<Uri> {
    path.is_absolute().then(|| source::uri(&source::tidy(path)).parse().ok())?
}
