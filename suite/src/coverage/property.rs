//! Features that need no more than a description and two checks.

use super::row::Row;
use super::scope::Scope;

pub(super) struct Property {
    description: &'static str,
    is_demanded: fn(Scope) -> bool,
    is_found: fn(&Row) -> bool,
}

pub(super) const fn property(
    description: &'static str,
    is_demanded: fn(Scope) -> bool,
    is_found: fn(&Row) -> bool,
) -> Property {
    Property { description, is_demanded, is_found }
}

pub(super) fn demanded(
    properties: &[Property],
    scope: Scope,
) -> impl Iterator<Item = &'static str> {
    properties
        .iter()
        .filter(move |property| (property.is_demanded)(scope))
        .map(|property| property.description)
}

pub(super) fn found(properties: &[Property], row: &Row) -> impl Iterator<Item = &'static str> {
    properties
        .iter()
        .filter(|property| (property.is_found)(row))
        .map(|property| property.description)
}
