//! Whether an input keeps to a subtask's limits.

use crate::{Field, Instance, Rule, Subtask, Violation, WeightRule};

impl Subtask {
    /// The subtasks whose limits `instance` meets.
    pub fn fitting(instance: &Instance) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|subtask| subtask.check(instance).is_ok())
    }

    /// Whether the subtask allows `n` artifacts.
    pub fn check_n(self, n: usize) -> Result<(), Violation> {
        self.check_count(Field::N, n, self.max_n())
    }

    /// Whether the subtask allows `q` queries.
    pub fn check_q(self, q: usize) -> Result<(), Violation> {
        self.check_count(Field::Q, q, self.max_q())
    }

    /// Fails with the first value, in the order of the file, that the subtask forbids.
    pub fn check(self, instance: &Instance) -> Result<(), Violation> {
        self.check_n(instance.artifacts().len())?;
        let (weights, costs) = (self.weights(), self.fixed_costs());
        if weights != WeightRule::Free || costs.is_some() {
            for (index, artifact) in instance.artifacts().iter().enumerate() {
                self.check_fixed(Field::W(index), artifact.weight, weights.weight_at(index))?;
                self.check_fixed(Field::A(index), artifact.alone, costs.map(|(alone, _)| alone))?;
                self.check_fixed(
                    Field::B(index),
                    artifact.shared,
                    costs.map(|(_, shared)| shared),
                )?;
            }
        }
        self.check_q(instance.queries().len())
    }

    /// Whether it fixes the weights, and `instance` has those, whatever its size and costs.
    pub fn has_weights_of(self, instance: &Instance) -> bool {
        instance
            .artifacts()
            .iter()
            .enumerate()
            .all(|(index, row)| self.weights().weight_at(index) == Some(row.weight))
    }

    /// Whether it fixes the costs, and `instance` has those, whatever its size and weights.
    pub fn has_costs_of(self, instance: &Instance) -> bool {
        instance.artifacts().iter().all(|row| self.fixed_costs() == Some((row.alone, row.shared)))
    }

    fn check_count(self, field: Field, count: usize, max: usize) -> Result<(), Violation> {
        let value = i64::try_from(count).unwrap_or(i64::MAX);
        if count > max && max < field.max() as usize {
            return Err(Violation { field, value, rule: Rule::AtMostIn(max as u32, self) });
        }
        field.check(value).map(drop)
    }

    fn check_fixed(self, field: Field, value: u32, fixed: Option<u32>) -> Result<(), Violation> {
        match fixed {
            Some(fixed) if fixed != value => {
                Err(Violation { field, value: value.into(), rule: Rule::ExactlyIn(fixed, self) })
            }
            _ => Ok(()),
        }
    }
}
