//! Makes the finding of a rule that has fired.

use super::compiled::{Target, Wording};
use super::finding::{Excerpt, Finding, Fix, Related, context};
use super::rule::{Rule, Severity};
use crate::load::GameFile;
use crate::pack::PackError;
use crate::script::{Frame, Sandbox, Spot, Template};

const CONFIDENCES: [&str; 3] = ["high", "medium", "low"];

pub(super) struct FindingWriter<'a> {
    pub rule: &'a Rule,
    pub wording: &'a Wording,
    pub sandbox: &'a Sandbox,
    /// As the rule's `when` left it.
    pub frame: &'a mut Frame,
    pub file: &'a GameFile,
    /// Where the finding points, unless the rule says otherwise.
    pub subject: Spot,
    pub with_edits: bool,
}

impl FindingWriter<'_> {
    pub fn write(mut self, severity: Severity) -> Result<Finding, PackError> {
        let mut spot = self.subject.clone();
        if let Some(at) = &self.wording.at
            && let Some(chosen) = self.aim(at)?
        {
            spot = chosen;
        }
        let related = self.related(&spot)?;
        let label = self.fill_optional(&self.wording.label)?.unwrap_or_default();
        let help = self.fill_optional(&self.wording.help)?;
        Ok(Finding {
            rule: self.rule.spec.id.clone(),
            severity,
            message: self.wording.message.fill(self.sandbox, self.frame)?,
            pointer: self.file.document.at(spot.place).pointer(),
            event: self.file.event_at(spot.place),
            context: context(self.file, spot.place),
            primary: Excerpt::of(self.file, spot.place, spot.span, label),
            related,
            help: help.filter(|help| !help.is_empty()),
            player: None,
            confidence: self.confidence()?,
            fix: self.fix()?,
        })
    }

    fn fill_optional(&mut self, template: &Option<Template>) -> Result<Option<String>, PackError> {
        let Some(template) = template else { return Ok(None) };
        template.fill(self.sandbox, self.frame).map(Some)
    }

    /// None if the place is unknown.
    fn aim(&mut self, target: &Target) -> Result<Option<Spot>, PackError> {
        let script = match target {
            Target::Pointer(pointer) => return Ok(Some(self.subject.follow(&pointer.fill(self.sandbox, self.frame)?))),
            Target::Script(script) => script,
        };
        let value = self.sandbox.run_if_known(script, self.frame)?;
        match value.as_spot() {
            Some(spot) => Ok(Some(spot)),
            None if value.is_unknown() => Ok(None),
            None => Err(self.sandbox.wrong_result(script, "a place, such as `event.at(\"/data\")`", &value)),
        }
    }

    fn related(&mut self, primary: &Spot) -> Result<Vec<Related>, PackError> {
        let mut related = Vec::new();
        for scripts in &self.wording.related {
            let Some(spot) = self.aim(&scripts.at)? else { continue };
            if spot.place == primary.place && spot.span == primary.span {
                continue;
            }
            let label = scripts.label.fill(self.sandbox, self.frame)?;
            let pointer = self.file.document.at(spot.place).pointer();
            related.push(Related { pointer, excerpt: Excerpt::of(self.file, spot.place, spot.span, label) });
        }
        Ok(related)
    }

    fn confidence(&mut self) -> Result<Option<String>, PackError> {
        let Some(word) = self.fill_optional(&self.wording.confidence)? else { return Ok(None) };
        if !CONFIDENCES.contains(&word.as_str()) {
            return Err(PackError::unknown("confidence", &word, CONFIDENCES).at_value(&self.rule.file, "/confidence"));
        }
        Ok(Some(word))
    }

    fn fix(&mut self) -> Result<Option<Fix>, PackError> {
        let Some(scripts) = &self.wording.fix else { return Ok(None) };
        if let Some(when) = &scripts.when
            && !self.sandbox.holds(when, self.frame)?
        {
            return Ok(None);
        }
        let safe = match &scripts.safe {
            Some(safe) => self.sandbox.holds(safe, self.frame)?,
            None => false,
        };
        if !self.with_edits {
            return Ok(Some(Fix { safe, edits: Vec::new() }));
        }
        let value = self.sandbox.run_if_known(&scripts.edits, self.frame)?;
        match value.clone().into_edits() {
            Some(edits) if edits.is_empty() => Ok(None),
            Some(edits) => Ok(Some(Fix { safe, edits })),
            None => Err(self.sandbox.wrong_result(&scripts.edits, "an edit or a list of edits", &value)),
        }
    }
}
