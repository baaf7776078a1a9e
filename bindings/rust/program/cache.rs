//! The one rule for when something that was made from a file is out of date: when the file's stamp has changed.

use std::ffi::OsString;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use foldhash::HashMap;

use super::FileVersion;

/// Keeps one value for each file, until another version of that file is asked for. Several threads can share it.
#[derive(Debug)]
pub struct FileCache<T> {
    /// By the real paths.
    entries: Mutex<HashMap<OsString, CacheEntry<T>>>,
}

#[derive(Debug)]
struct CacheEntry<T> {
    stamp: u64,
    /// It is empty while one thread makes the value, for which any other waits.
    value: Arc<OnceLock<T>>,
}

impl<T> Default for FileCache<T> {
    fn default() -> Self {
        Self { entries: Mutex::default() }
    }
}

impl<T: Clone> FileCache<T> {
    /// The value for this version of a file, if it has been made.
    pub fn get(&self, version: &FileVersion) -> Option<T> {
        let entries = self.lock();
        entries.get(version.real_path.as_os_str()).filter(|it| it.stamp == version.stamp)?.value.get().cloned()
    }

    /// The same, after making it if need be.
    pub fn get_or_make(&self, version: &FileVersion, make: impl FnOnce() -> T) -> T {
        if let Some(value) = self.get(version) {
            return value;
        }
        let unmade = || CacheEntry { stamp: version.stamp, value: Arc::default() };
        let mut entries = self.lock();
        let entry = entries.entry(version.real_path.clone().into()).or_insert_with(unmade);
        if entry.stamp != version.stamp {
            *entry = unmade();
        }
        let value = Arc::clone(&entry.value);
        drop(entries);
        value.get_or_init(make).clone()
    }

    /// Forgets the files that fail a test. Nothing is tested unless it holds more files than are expected.
    pub fn forget_others(&self, expected: usize, is_kept: impl Fn(&Path, &T) -> bool) {
        let mut entries = self.lock();
        if entries.len() > expected {
            entries.retain(|path, entry| entry.value.get().is_none_or(|value| is_kept(path.as_ref(), value)));
        }
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<OsString, CacheEntry<T>>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
