//! Peak memory, counted by replacing tree-sitter's allocator.

use std::alloc::{self, Layout};
use std::ffi::c_void;
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use tree_sitter::Language;

use crate::parsing::{Grammars, parse};
use crate::shapes::shapes;

static LIVE: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

/// Each allocation starts with its size, and keeps the alignment of `malloc`.
const HEADER: usize = 16;

fn layout(size: usize) -> Layout {
    Layout::from_size_align(HEADER + size, HEADER).expect("a size that fits")
}

unsafe extern "C" fn malloc(size: usize) -> *mut c_void {
    PEAK.fetch_max(LIVE.fetch_add(size, Relaxed) + size, Relaxed);
    unsafe {
        let block = alloc::alloc_zeroed(layout(size));
        assert!(!block.is_null(), "out of memory");
        block.cast::<usize>().write(size);
        block.add(HEADER).cast()
    }
}

unsafe extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
    unsafe { malloc(count * size) }
}

unsafe extern "C" fn realloc(old: *mut c_void, size: usize) -> *mut c_void {
    unsafe {
        let new = malloc(size);
        if !old.is_null() {
            ptr::copy_nonoverlapping(old, new, old.sub(HEADER).cast::<usize>().read().min(size));
            free(old);
        }
        new
    }
}

unsafe extern "C" fn free(pointer: *mut c_void) {
    if !pointer.is_null() {
        unsafe {
            let block = pointer.sub(HEADER);
            let size = block.cast::<usize>().read();
            LIVE.fetch_sub(size, Relaxed);
            alloc::dealloc(block.cast(), layout(size));
        }
    }
}

fn peak(grammar: &Language, text: &str) -> f64 {
    PEAK.store(LIVE.load(Relaxed), Relaxed);
    drop(parse(grammar, text));
    (PEAK.load(Relaxed) - LIVE.load(Relaxed)) as f64
}

/// Must come last: nothing that tree-sitter allocated before it may be freed after it.
pub fn report(grammars: &Grammars, texts: &[String]) {
    // SAFETY: no tree or parser is alive, and the four functions behave as C's do.
    unsafe { tree_sitter::set_allocator(Some(tree_sitter::Allocator { malloc, calloc, realloc, free })) };

    println!("peak memory:");
    let bytes = texts.iter().map(String::len).sum::<usize>() as f64;
    let totals: Vec<f64> =
        grammars.iter().map(|(_, grammar)| texts.iter().map(|text| peak(grammar, text)).sum()).collect();
    for ((name, _), total) in grammars.iter().zip(&totals) {
        println!("  {name}: {:.0} bytes a source byte, {:.2}x this one's", total / bytes, total / totals[0]);
    }
    println!("memory for 500 KB over memory for 50 KB:");
    for ((name, _, small), (_, _, large)) in shapes(50_000).into_iter().zip(shapes(500_000)) {
        let (small, large) = (peak(&grammars[0].1, &small), peak(&grammars[0].1, &large));
        println!("  {name}: {:.1}x ({:.0} MB)", large / small, large / 1e6);
    }
}
