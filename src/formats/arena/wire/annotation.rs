//! Annotations: Arena's account of what happened between two states, and of what stays true.

use serde::Deserialize;

use super::ids::Instance;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Annotation {
    pub id: u32,
    pub affector_id: Instance,
    pub affected_ids: Vec<Instance>,
    #[serde(rename = "type")]
    kinds: Vec<AnnotationKind>,
    details: Vec<Detail>,
}

impl Annotation {
    /// The first of its types that we read, and that says more than what it changes of an object.
    pub fn kind(&self) -> AnnotationKind {
        use AnnotationKind::{AddAbility, ModifiedCost, ModifiedSize, Other, RemoveAbility};
        let is_main =
            |kind: &AnnotationKind| !matches!(kind, AddAbility | ModifiedCost | ModifiedSize | RemoveAbility | Other);
        self.kinds.iter().copied().find(is_main).unwrap_or_default()
    }

    pub fn has_kind(&self, kind: AnnotationKind) -> bool {
        self.kinds.contains(&kind)
    }

    /// The first object or player affected; 0 is nobody.
    pub fn subject(&self) -> Instance {
        self.affected_ids.first().copied().unwrap_or(0)
    }

    /// 0 if the annotation lacks it.
    pub fn number(&self, key: Key) -> i32 {
        self.stated_number(key).unwrap_or(0)
    }

    pub fn stated_number(&self, key: Key) -> Option<i32> {
        let detail = self.detail(key)?;
        let unsigned = detail.value_uint32.first().map(|number| number.cast_signed());
        detail.value_int32.first().copied().or(unsigned)
    }

    /// A number that stands for an object, a zone or a member of one of Arena's enumerations.
    pub fn code(&self, key: Key) -> u32 {
        self.number(key).cast_unsigned()
    }

    /// As `code`, where there may be several.
    pub fn codes(&self, key: Key) -> Vec<u32> {
        let mut codes = Vec::new();
        for detail in self.details.iter().filter(|detail| detail.key == key) {
            codes.extend(detail.value_int32.iter().map(|code| code.cast_unsigned()));
            codes.extend(&detail.value_uint32);
        }
        codes
    }

    pub fn text(&self, key: Key) -> &str {
        self.detail(key).and_then(|detail| detail.value_string.first()).map_or("", String::as_str)
    }

    fn detail(&self, key: Key) -> Option<&Detail> {
        self.details.iter().find(|detail| detail.key == key)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
pub enum AnnotationKind {
    #[serde(rename = "AnnotationType_AbilityInstanceCreated")]
    AbilityCreated,
    #[serde(rename = "AnnotationType_AbilityInstanceDeleted")]
    AbilityDeleted,
    #[serde(rename = "AnnotationType_AddAbility")]
    AddAbility,
    #[serde(rename = "AnnotationType_Attachment")]
    Attachment,
    #[serde(rename = "AnnotationType_AttachmentCreated", alias = "AnnotationType_CreateAttachment")]
    AttachmentCreated,
    #[serde(rename = "AnnotationType_RemoveAttachment")]
    AttachmentRemoved,
    #[serde(rename = "AnnotationType_CastingTimeOption")]
    CastingTimeOption,
    #[serde(rename = "AnnotationType_Counter")]
    Counter,
    #[serde(rename = "AnnotationType_CounterAdded")]
    CounterAdded,
    #[serde(rename = "AnnotationType_CounterRemoved")]
    CounterRemoved,
    #[serde(rename = "AnnotationType_DamageDealt")]
    DamageDealt,
    #[serde(rename = "AnnotationType_EnteredZoneThisTurn")]
    EnteredThisTurn,
    #[serde(rename = "AnnotationType_LossOfGame")]
    LossOfGame,
    #[serde(rename = "AnnotationType_ManaPaid")]
    ManaPaid,
    #[serde(rename = "AnnotationType_ModifiedCost")]
    ModifiedCost,
    #[serde(rename = "AnnotationType_ModifiedLife")]
    ModifiedLife,
    #[serde(rename = "AnnotationType_ModifiedPower", alias = "AnnotationType_ModifiedToughness")]
    ModifiedSize,
    #[serde(rename = "AnnotationType_NewTurnStarted")]
    NewTurnStarted,
    #[serde(rename = "AnnotationType_ObjectIdChanged")]
    ObjectIdChanged,
    #[serde(rename = "AnnotationType_PhaseOrStepModified")]
    PhaseOrStepModified,
    #[serde(rename = "AnnotationType_PhasedIn")]
    PhasedIn,
    #[serde(rename = "AnnotationType_PhasedOut")]
    PhasedOut,
    #[serde(rename = "AnnotationType_Qualification")]
    Qualification,
    #[serde(rename = "AnnotationType_RemoveAbility")]
    RemoveAbility,
    #[serde(rename = "AnnotationType_ReplacementEffectApplied")]
    Replaced,
    #[serde(rename = "AnnotationType_ResolutionComplete")]
    ResolutionComplete,
    #[serde(rename = "AnnotationType_RevealedCardCreated")]
    Revealed,
    #[serde(rename = "AnnotationType_ResolutionStart")]
    ResolutionStart,
    #[serde(rename = "AnnotationType_Shuffle")]
    Shuffle,
    #[serde(rename = "AnnotationType_TappedUntappedPermanent")]
    Tapped,
    #[serde(rename = "AnnotationType_TargetSpec")]
    TargetSpec,
    #[serde(rename = "AnnotationType_TokenCreated")]
    TokenCreated,
    #[serde(rename = "AnnotationType_UserActionTaken")]
    UserActionTaken,
    #[serde(rename = "AnnotationType_ZoneTransfer")]
    ZoneTransfer,
    #[default]
    #[serde(other)]
    Other,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Detail {
    key: Key,
    value_int32: Vec<i32>,
    value_uint32: Vec<u32>,
    value_string: Vec<String>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Key {
    #[serde(rename = "actionType")]
    ActionType,
    #[serde(rename = "alternateCostGrpId")]
    AlternativeCost,
    #[serde(rename = "castAbilityGrpId")]
    CastAbility,
    Category,
    Color,
    Count,
    CounterType,
    Damage,
    Grpid,
    Index,
    Life,
    NewId,
    OrigId,
    Phase,
    #[serde(rename = "QualificationType")]
    QualificationType,
    Reason,
    SourceZone,
    Step,
    Tapped,
    TransactionAmount,
    Type,
    Value,
    ZoneDest,
    ZoneSrc,
    #[default]
    #[serde(other)]
    Other,
}
