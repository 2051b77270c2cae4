//! The part of a number that is on the heap.

use alloc::sync::Arc;
use core::ops::Deref;

/// An `Arc` that is freed by value. Freeing one in place would give the number around it an address,
/// and so keep a number of K out of registers. It is empty only while it is dropped.
#[derive(PartialEq)]
pub(super) struct Shared<T>(Option<Arc<T>>);

impl<T> Shared<T> {
    pub fn new(contents: T) -> Self {
        Self(Some(Arc::new(contents)))
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.0
            .as_ref()
            .expect("it holds its value until it is dropped")
    }
}

impl<T> Clone for Shared<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Drop for Shared<T> {
    #[inline(always)]
    fn drop(&mut self) {
        #[inline(never)]
        fn free<T>(contents: Option<Arc<T>>) {
            drop(contents);
        }
        free(self.0.take());
    }
}
