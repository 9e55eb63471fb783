// The creatures that can really fight, as the combat model sees them.
let creatures = you.battlefield.tagged("creature");
let lasting = creatures - creatures.marked("temporary");
let attackers = lasting.can_attack_next_turn;
let blockers = lasting.can_ever_block;

// One that is held down is no body to count on, and nor is one that leaves after its first attack.
let idle = lasting - attackers - blockers;
let held = lasting.tapped.marked("cant_untap");

#{
    all: lasting - idle - held - lasting.marked("attacks_once"),
    attackers: attackers,
    powers: attackers.sorted("power", weights.unknown.power),
    blockers: blockers - held,
}
