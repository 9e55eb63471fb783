// The creatures that can really fight: not those under an aura that stops them.
let creatures = you.battlefield.tagged("creature");
if creatures.any { creatures -= state.battlefield.tagged("pacifism").hosts; }

let attackers = creatures.without(["defender", "cant_attack"]);

#{
    all: creatures,
    attackers: attackers,
    powers: attackers.sorted("power", weights.unknown.power),
    blockers: creatures.without("cant_block"),
}
