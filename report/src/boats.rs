//! A set of boats, with a line for each.

use nile_checker::BestBoats;
use nile_diagnosis::{PaidBoat, PaidBoats, Payment};
use nile_problem::Artifact;
use nile_problem::table::{Table, indented};
use nile_solver::{Boat, Crossing};

use crate::{Words, say};

/// Its cost, and then its boats.
pub fn crossing(crossing: &Crossing, words: Words) -> String {
    let paid = |boat: &Boat| match *boat {
        Boat::Alone(artifact) => {
            PaidBoat::Single { artifact, payment: Payment::A, lacks_partner: false }
        }
        Boat::Shared(first, second) => PaidBoat::Shared { first, second, is_too_far: false },
    };
    let Crossing { artifacts, d, boats } = crossing;
    let heading = say!(words, "boats-cost", d, cost = crossing.cost(), count = boats.len());
    format!("{heading}\n{}", table(boats.iter().map(paid), artifacts, words))
}

pub(crate) fn best(best: &BestBoats, words: Words) -> String {
    format!(
        "{} {}",
        say!(words, "boats-optimal", query = best.query),
        crossing(&best.crossing, words)
    )
}

/// With a remark on each that breaks a rule.
pub(crate) fn paid(PaidBoats { artifacts, total, boats }: &PaidBoats, words: Words) -> String {
    format!(
        "{}\n{}",
        say!(words, "boats-paid", total),
        table(boats.iter().copied(), artifacts, words)
    )
}

fn table(boats: impl Iterator<Item = PaidBoat>, artifacts: &[Artifact], words: Words) -> String {
    let mut table = Table::without_headings(3);
    for boat in boats {
        let remark = remark(boat, words).map(|remark| format!("<- {remark}"));
        table.row(cells(boat, artifacts, words).into_iter().chain(remark));
    }
    indented(&table.to_string())
}

fn cells(boat: PaidBoat, artifacts: &[Artifact], words: Words) -> [String; 3] {
    match boat {
        PaidBoat::Shared { first, second, .. } => [
            say!(words, "boat-shared", first, second),
            format!("W = {}, {}", artifacts[first].weight, artifacts[second].weight),
            format!("B = {} + {}", artifacts[first].shared, artifacts[second].shared),
        ],
        PaidBoat::Single { artifact, payment, .. } => {
            let Artifact { weight, alone, shared } = artifacts[artifact];
            let cost = match payment {
                Payment::A => format!("A = {alone}"),
                Payment::B => format!("B = {shared}"),
                Payment::Nothing => "0".to_owned(),
                Payment::AAndB => format!("A + B = {alone} + {shared}"),
                Payment::TwiceB => format!("B + B = {shared} + {shared}"),
            };
            let who = say!(words, "boat-single", artifact, is_alone = payment == Payment::A);
            [who, format!("W = {weight}"), cost]
        }
    }
}

fn remark(boat: PaidBoat, words: Words) -> Option<String> {
    Some(match boat {
        PaidBoat::Shared { is_too_far: true, .. } => say!(words, "boat-too-far"),
        PaidBoat::Single { lacks_partner: true, .. } => say!(words, "boat-no-partner"),
        PaidBoat::Single { payment: Payment::Nothing, .. } => say!(words, "boat-unpaid"),
        PaidBoat::Single { payment: Payment::AAndB | Payment::TwiceB, .. } => {
            say!(words, "boat-paid-twice")
        }
        _ => return None,
    })
}
