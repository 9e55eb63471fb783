// What `you` could deal by attacking, for Outlook, against the blocks that stop most.
// It is unknown for a player with no attackers.
let attackers = mine.fighters.attackers;
if !attackers.any { return; }

let blockers = theirs.fighters.blockers;
let untapped = blockers.untapped;
let past_all = attackers.attack_into(opp, blockers);
let past_untapped = if untapped.count == blockers.count { past_all } else { attackers.attack_into(opp, untapped) };

// Evasion is what gets through however many creatures stand on the ground.
let flyers = attackers.tagged(["flying", "unblockable", "evasive"]);
let evasive = if flyers.any { flyers.attack_into(opp, blockers).damage } else { 0 };

// A win by poison or by a commander is as good as all of the opponent's life.
let life = opp.life ?? weights.unknown.life;
let worth = |fight| to_float(if fight.lethal { max(life, fight.damage) } else { fight.damage + fight.poison });

#{
    attackers: attackers,
    flyers: flyers,
    safe: attackers.safe_from(blockers),
    power: mine.fighters.powers.sum_after(0),
    evasive: to_float(evasive),
    past_all_blockers: worth.call(past_all),
    past_untapped_blockers: worth.call(past_untapped),
}
