//! What Arena's numbers and enumerations mean.

use super::wire::TurnInfo;

/// The actions that cast the first of a card's two halves, and those that cast the second or the back.
pub(super) const FIRST_HALF_ACTIONS: [u32; 2] = [10, 22];
pub(super) const SECOND_HALF_ACTIONS: [u32; 5] = [11, 16, 18, 23, 24];
pub(super) const TURN_FACE_UP_ACTION: u32 = 8;
/// The ability that lets a commander be cast from the command zone.
pub(super) const COMMANDER_PERMISSION: u32 = 115;
pub(super) const COST_QUALIFICATION: u32 = 1;
pub(super) const PLUS_ONE_COUNTER: u32 = 1;
pub(super) const MINUS_ONE_COUNTER: u32 = 2;
pub(super) const LOYALTY_COUNTER: u32 = 7;
pub(super) const ACTIVATE_ACTION: u32 = 2;
pub(super) const COMBAT_DAMAGE: u32 = 1;
pub(super) const CHOSEN_X_OPTION: u32 = 2;
pub(super) const ALTERNATIVE_COST_OPTION: u32 = 13;
/// The card id of a face-down card that the player may not look at.
pub(super) const FACE_DOWN_CARD: u32 = 3;
/// The `zoneId` of a permanent that has phased out. A state need not list that zone.
pub(super) const PHASED_OUT_ZONE: u32 = 12;
/// The battlefield's `zoneId` in every two-player game.
pub(super) const BATTLEFIELD_ZONE: u32 = 28;

const MESSAGES: &str = "ActionsAvailableReq AllowForceDraw AssignDamageConfirmation AssignDamageReq BinaryGameState \
    CastingTimeOptionsReq ChooseStartingPlayerReq ConnectResp DeclareAttackersReq DeclareBlockersReq \
    DieRollResultsResp DistributionReq EdictalMessage GameStateMessage GatherReq GetSettingsResp GroupReq \
    IllegalRequest IntermissionReq ModalReq MulliganReq NumericInputReq OptionalActionMessage OrderCombatDamageReq \
    OrderDamageConfirmation OrderReq PayCostsReq PredictionResp PromptReq QueuedGameStateMessage RevealHandReq \
    SearchFromGroupsReq SearchReq SelectCountersReq SelectFromGroupsReq SelectManaTypeReq SelectNGroupReq SelectNReq \
    SelectReplacementReq SelectTargetsReq SetSettingsResp StringInputReq SubmitAttackersResp SubmitBlockersResp \
    SubmitDeckConfirmation SubmitDeckReq SubmitTargetsResp TimeoutMessage TimerStateMessage UIMessage";

/// Counter names by Arena's number, from 1. A dash is a number whose meaning we do not know.
const COUNTERS: &str = "+1/+1 -1/-1 poison wind time fade loyalty wish age aim arrow arrowhead awakening blaze blood \
    bounty bribery carrion charge control corpse credit cube currency death delay depletion despair devotion divinity \
    doom dream echo elixir energy eon eyeball fate feather filibuster flame flood fungus fuse glyph gold growth \
    hatchling healing hoofprint hourglass hunger ice infection intervention javelin ki level luck magnet mannequin \
    matrix - mine mining mire muster net omen ore page pain paralyzation petal petrification phylactery pin plague \
    polyp pressure pupa quest scream scroll shell shield shred sleep sleight slime soot spell spore storage strife \
    study theft tide - tower training trap treasure verse vitality wage winch lore +1/+2 +0/+1 +0/+2 +1/+0 +2/+2 -0/-1 \
    -0/-2 -1/-0 -2/-1 -2/-2 manifestation gem crystal isolation hour unity velocity brick landmark prey silver egg hit \
    knowledge task coin deathtouch first_strike flying hexproof lifelink menace reach trample vigilance foreshadow \
    incarnation soul voyage ghostform night indestructible hone book point enlightened harmony void ember ritual valor \
    judgment invitation croak bloodline suspect acorn hatching stash collection rope ingenuity phyresis stun oil \
    defense experience slumber rejection burden hope influence skewer bore chorus dread finality bloodstain impostor \
    unlock fetch loot exalted story everything blight supply feeding nest possession rev incubation revival fellowship \
    bait wreck decayed conqueror fire film double_strike - - - - - haste";

pub(super) fn is_known_message(kind: &str) -> bool {
    let kind = word(kind);
    MESSAGES.split(' ').any(|known| known == kind)
}

/// `Land` from `CardType_Land`.
pub(super) fn word(member: &str) -> &str {
    member.split_once('_').map_or(member, |(_, word)| word)
}

pub(super) fn counter_name(code: u32) -> String {
    let listed = code.checked_sub(1).and_then(|index| COUNTERS.split(' ').nth(index as usize));
    match listed {
        Some(name) if name != "-" => name.replace('_', " "),
        _ => format!("arena-{code}"),
    }
}

/// The number of a member in one of Arena's enumerations; 0 if it is not in the list.
fn code_in(names: &str, member: &str) -> u32 {
    let member = word(member);
    names.split(' ').position(|name| name == member).unwrap_or(0) as u32
}

pub(super) fn mana_symbol(color: u32) -> &'static str {
    match color {
        1 => "{W}",
        2 => "{U}",
        3 => "{B}",
        4 => "{R}",
        5 => "{G}",
        12 => "{C}",
        _ => "{1}",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    Pregame,
    Untap,
    Upkeep,
    Draw,
    FirstMain,
    BeginCombat,
    DeclareAttackers,
    DeclareBlockers,
    FirstStrikeDamage,
    CombatDamage,
    EndCombat,
    SecondMain,
    End,
    Cleanup,
}

/// What the notation calls a step: in a time marker, and in the fields `phase` and `step`.
pub(super) struct StepNames {
    pub marker: &'static str,
    pub phase: &'static str,
    pub step: &'static str,
}

impl Step {
    /// From the numbers in an annotation.
    pub fn from_codes(phase: u32, step: u32) -> Option<Self> {
        Some(match (phase, step) {
            (_, 1) => Self::Untap,
            (_, 2) => Self::Upkeep,
            (_, 3) => Self::Draw,
            (2, _) => Self::FirstMain,
            (3, 0 | 4) => Self::BeginCombat,
            (_, 5) => Self::DeclareAttackers,
            (_, 6) => Self::DeclareBlockers,
            (_, 11) => Self::FirstStrikeDamage,
            (_, 7) => Self::CombatDamage,
            (_, 8) => Self::EndCombat,
            (4, _) => Self::SecondMain,
            (5, 0 | 9) => Self::End,
            (_, 10) => Self::Cleanup,
            _ => return None,
        })
    }

    pub fn from_turn_info(info: &TurnInfo) -> Option<Self> {
        const PHASES: &str = "None Beginning Main1 Combat Main2 Ending";
        const STEPS: &str = "None Untap Upkeep Draw BeginCombat DeclareAttack DeclareBlock CombatDamage EndCombat End \
            Cleanup FirstStrikeDamage";
        Self::from_codes(code_in(PHASES, &info.phase), code_in(STEPS, &info.step))
    }

    pub fn deals_combat_damage(self) -> bool {
        matches!(self, Self::FirstStrikeDamage | Self::CombatDamage)
    }

    pub fn names(self) -> StepNames {
        let (marker, phase, step) = match self {
            Self::Pregame => ("PREGAME", "PREGAME", "PREGAME"),
            Self::Untap => ("UP", "UNTAP", "UNTAP"),
            Self::Upkeep => ("UP", "UPKEEP", "UPKEEP"),
            Self::Draw => ("DRAW", "DRAW", "DRAW"),
            Self::FirstMain => ("MP1", "MAIN_1", "MAIN"),
            Self::BeginCombat => ("COMBAT", "COMBAT", "BEGIN_COMBAT"),
            Self::DeclareAttackers => ("COMBAT", "COMBAT", "DECLARE_ATTACKERS"),
            Self::DeclareBlockers => ("COMBAT", "COMBAT", "DECLARE_BLOCKERS"),
            Self::FirstStrikeDamage => ("COMBAT", "COMBAT", "FIRST_STRIKE_DAMAGE"),
            Self::CombatDamage => ("COMBAT", "COMBAT", "COMBAT_DAMAGE"),
            Self::EndCombat => ("COMBAT", "COMBAT", "END_COMBAT"),
            Self::SecondMain => ("MP2", "MAIN_2", "MAIN"),
            Self::End => ("END", "END", "END"),
            Self::Cleanup => ("CLEANUP", "CLEANUP", "CLEANUP"),
        };
        StepNames { marker, phase, step }
    }
}
