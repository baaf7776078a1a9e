//! Spreads work over all cores. The library has no pool of threads, since most of its users never need one.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// Applies a function to each item, and keeps the order. A thread is started only for at least `per_thread` items.
pub(crate) fn map_in_parallel<T: Sync, R: Send>(
    items: &[T],
    per_thread: usize,
    function: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    if items.len() < 2 * per_thread {
        return items.iter().map(function).collect();
    }
    let threads = thread::available_parallelism().map_or(1, usize::from).min(items.len() / per_thread);
    let next = AtomicUsize::new(0);
    let work = || {
        let mut results = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { return results };
            results.push((index, function(item)));
        }
    };
    let mut results = thread::scope(|scope| {
        // If no thread can be started, this one does all the work.
        let helpers: Vec<_> =
            (1..threads).filter_map(|_| thread::Builder::new().spawn_scoped(scope, work).ok()).collect();
        let mut results = work();
        for helper in helpers {
            results.extend(helper.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
