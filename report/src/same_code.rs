//! Files of different people that have the same code.

use nile_judge::Source;

use crate::{Results, rows};

/// It states a fact, and no more. A class may have been given that code.
pub(crate) const FACT: &str = "the same apart from names, comments and layout";

impl Results {
    /// Compares the sources that are there now, for every report to name the groups. A group of one
    /// student's own attempts is left out.
    pub fn find_same_code(&mut self) {
        let mut row_of = vec![None; self.judged.len()];
        for (index, row) in rows::of_scoreboard(self).iter().enumerate() {
            for &place in &row.attempts {
                row_of[place] = Some(index);
            }
        }
        let judged = self.judged.iter().enumerate();
        let (places, sources): (Vec<usize>, Vec<&Source>) =
            judged.filter_map(|(place, judged)| Some((place, judged.source.as_ref()?))).unzip();
        self.same_code.clear();
        for group in nile_classroom::same_code(&sources) {
            let group = Vec::from_iter(group.into_iter().map(|index| places[index]));
            if group.iter().any(|&place| row_of[place] != row_of[group[0]]) {
                self.same_code.push(group);
            }
        }
    }
}
