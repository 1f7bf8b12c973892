//! The command, as its users call it. The tests share one cache, so the library is built once.

#[cfg(unix)]
mod cache;
mod check;
mod data_files;
mod described;
mod documents;
mod files;
mod formats;
mod guards;
mod install;
mod learn;
mod long_scripts;
mod loops;
mod packages;
mod programs;
mod projects;
mod proofs;
#[cfg(unix)]
mod results;
#[cfg(unix)]
mod signals;
mod signatures;
mod subcommands;
mod support;
mod units;
mod unknown_sizes;
