// What `you` could deal by attacking, for Outlook. Each blocker is taken to stop one of the largest attackers.
// It is unknown for a player with no attackers.
let ours = mine.fighters;
let attackers = ours.attackers;
if !attackers.any { return; }

let blockers = theirs.fighters.blockers;
let flyers = attackers.tagged("flying");
let air_cover = blockers.count_of(["flying", "reach"]);
let evasive = flyers.sorted("power", weights.unknown.power).sum_after(air_cover)
    + attackers.tagged("unblockable").sum("power", weights.unknown.power);

// An attacker is safe if no blocker could kill it, or could block it at all.
let safe = attackers;
if blockers.any {
    let largest_power = blockers.sorted("power", weights.unknown.power)[0];
    safe = attackers.above("toughness", largest_power);
}
if air_cover == 0 { safe = (safe - flyers) + flyers; }

#{
    attackers: attackers,
    flyers: flyers,
    safe: safe,
    power: ours.powers.sum_after(0),
    evasive: evasive,
    past_all_blockers: max(evasive, ours.powers.sum_after(blockers.count)),
    past_untapped_blockers: max(evasive, ours.powers.sum_after(blockers.untapped.count)),
}
