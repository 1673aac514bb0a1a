//! An allocator for the four small programs, whose few large buffers last until they exit.
//!
//! Touching fresh memory 4 KiB at a time is a quarter of their running time. This puts large
//! buffers side by side in one arena, which Linux is asked to back with 2 MiB pages.
//! `docs/performance.md` has the measured gain.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

const HUGE_PAGE: usize = 2 << 20;
/// Enough for `solver` on the largest input. The arena is never reused, so this is also the most
/// that it can waste.
const ARENA_BYTES: usize = 4 * HUGE_PAGE;
const LEAST_BYTES: usize = 256 << 10;
const ALIGNMENT: usize = 64;

/// Takes large buffers from the arena while it lasts, and everything else from the system.
#[derive(Default)]
pub struct HugePages {
    /// The arena's address, or `None` if the system had no room for it.
    start: OnceLock<Option<usize>>,
    used: AtomicUsize,
}

impl HugePages {
    /// Reserves nothing until the first large buffer.
    pub const fn new() -> Self {
        Self { start: OnceLock::new(), used: AtomicUsize::new(0) }
    }

    /// Zeroed bytes that no other call has been given.
    fn take(&self, layout: Layout) -> Option<*mut u8> {
        if layout.size() < LEAST_BYTES || layout.align() > ALIGNMENT {
            return None;
        }
        let start = (*self.start.get_or_init(reserve))?;
        let after = |used: usize| {
            Some(used + layout.size().next_multiple_of(ALIGNMENT)).filter(|&end| end <= ARENA_BYTES)
        };
        let offset = self.used.fetch_update(Ordering::Relaxed, Ordering::Relaxed, after).ok()?;
        Some(std::ptr::with_exposed_provenance_mut(start + offset))
    }

    fn owns(&self, pointer: *mut u8) -> bool {
        matches!(self.start.get(), Some(&Some(start)) if (start..start + ARENA_BYTES).contains(&pointer.addr()))
    }
}

fn reserve() -> Option<usize> {
    // SAFETY: the size is not zero. The spare page leaves room to align the arena, and the block is
    // never freed.
    let block = unsafe { System.alloc_zeroed(Layout::new::<[u8; ARENA_BYTES + HUGE_PAGE]>()) };
    let start =
        (!block.is_null()).then(|| block.expose_provenance().next_multiple_of(HUGE_PAGE))?;
    #[cfg(target_os = "linux")]
    // SAFETY: the range lies within the block, and this advice changes no content. If it is
    // refused, pages stay small.
    unsafe {
        libc::madvise(block.with_addr(start).cast(), ARENA_BYTES, libc::MADV_HUGEPAGE);
    }
    Some(start)
}

// SAFETY: `take` hands out disjoint, aligned, zeroed parts of a block that is never freed, and
// never allocates through `self`. Every other request goes to `System` unchanged, and `owns` tells
// the two kinds of pointer apart.
unsafe impl GlobalAlloc for HugePages {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises about `layout` are the ones that `System` needs.
        self.take(layout).unwrap_or_else(|| unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`.
        self.take(layout).unwrap_or_else(|| unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if !self.owns(pointer) {
            // SAFETY: it is not from the arena, so `System` allocated it with this layout.
            unsafe { System.dealloc(pointer, layout) }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn buffers_are_disjoint_and_aligned_until_the_arena_runs_out() {
        let (allocator, layout) = (HugePages::new(), Layout::new::<[u8; HUGE_PAGE + 1]>());
        let taken: Vec<*mut u8> = std::iter::from_fn(|| allocator.take(layout)).collect();
        assert_eq!(taken.len(), 3);
        assert!(taken.windows(2).all(|pair| pair[0].addr() + layout.size() <= pair[1].addr()));
        assert!(taken.iter().all(|&it| it.addr() % ALIGNMENT == 0 && allocator.owns(it.wrapping_add(HUGE_PAGE))));
        assert!(
            !allocator.owns(taken[0].wrapping_sub(1))
                && !allocator.owns(taken[0].wrapping_add(ARENA_BYTES))
        );
        assert_eq!(allocator.take(Layout::new::<u64>()), None);
    }
}
