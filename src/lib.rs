//! mzty
