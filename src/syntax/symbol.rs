//! Interned names. One table serves the process, so models and the library share their symbols.

use std::cell::Cell;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Mutex, PoisonError};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

/// A name that is cheap to copy, compare and hash.
#[derive(Clone, Copy)]
pub struct Symbol(&'static Entry);

struct Entry {
    text: &'static str,
    /// Of the text and not the address, so that maps iterate alike in every run.
    hash: u64,
}

static TABLE: Mutex<HashTable<Symbol>> = Mutex::new(HashTable::new());

thread_local! {
    /// Spares most uses of a name the lock, for which threads would wait on each other.
    static RECENT: [Cell<Option<Symbol>>; 512] = const { [const { Cell::new(None) }; 512] };
}

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        let hash = FxBuildHasher.hash_one(text);
        RECENT.with(|recent| {
            let slot = &recent[hash as usize % recent.len()];
            let symbol =
                slot.get().filter(|it| it.0.text == text).unwrap_or_else(|| Symbol::shared(text, hash));
            slot.set(Some(symbol));
            symbol
        })
    }

    fn shared(text: &str, hash: u64) -> Symbol {
        let mut table = TABLE.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = table.entry(hash, |it| it.0.text == text, |it| it.0.hash);
        *entry
            .or_insert_with(|| Symbol(Box::leak(Box::new(Entry { text: Box::leak(text.into()), hash }))))
            .get()
    }

    pub fn as_str(self) -> &'static str {
        self.0.text
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl PartialEq<&str> for Symbol {
    fn eq(&self, other: &&str) -> bool {
        self.0.text == *other
    }
}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> std::cmp::Ordering {
        self.0.text.cmp(other.0.text)
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.text)
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.text)
    }
}
