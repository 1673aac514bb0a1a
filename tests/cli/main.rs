//! The five programs, run as users run them. One test program, since each one takes seconds to
//! link.

mod analysis;
mod archives;
mod build;
mod checker;
mod contest;
mod export;
mod first_steps;
mod generator;
mod layouts;
mod lesson;
mod max_tests;
mod own_round;
mod rebuild;
mod solver;
mod support;
mod validator;
mod verify;

#[cfg(target_os = "linux")]
mod judging;
#[cfg(target_os = "linux")]
mod locale;
#[cfg(target_os = "linux")]
mod manual;
#[cfg(target_os = "linux")]
mod release;
