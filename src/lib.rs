//! Exact real arithmetic in a number field chosen at compile time.
#![no_std]
