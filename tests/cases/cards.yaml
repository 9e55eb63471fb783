# Invented cards, for the cases beside this file.
Plains: { type: Basic Land — Plains, cost: "", oracle_text: "" }
Squire: { type: Creature — Soldier, cost: "{W}", power: "1", toughness: "1", oracle_text: "" }
Bear: { type: Creature — Bear, cost: "{1}{W}", power: "2", toughness: "2", oracle_text: "" }
Boar: { type: Creature — Boar, cost: "{2}{W}", power: "3", toughness: "3", oracle_text: "" }
Ox: { type: Creature — Ox, cost: "{3}{W}", power: "4", toughness: "4", oracle_text: "" }
Giant: { type: Creature — Giant, cost: "{4}{W}", power: "5", toughness: "5", oracle_text: "" }
Hawk: { type: Creature — Bird, cost: "{2}{W}", power: "3", toughness: "2", oracle_text: Flying }
Monk: { type: Creature — Monk, cost: "{1}{W}", power: "1", toughness: "2", oracle_text: Prowess }
Captain: { type: Creature — Soldier, cost: "{2}{W}", power: "2", toughness: "2", oracle_text: Other Soldiers you control get +1/+1. }
Herd:
  { type: Creature — Elk, cost: "{3}{W}", power: "*", toughness: "*", oracle_text: Herd's power and toughness are each equal to the number of creatures you control. }
Bully:
  { type: Creature — Ogre, cost: "{1}{W}", power: "2", toughness: "2", oracle_text: Bully has flying as long as you control a creature with power 4 or greater. }
Hermit: { type: Creature — Monk, cost: "{1}{W}", power: "1", toughness: "1", oracle_text: Hermit gets +2/+2 as long as you have no cards in hand. }
Riddle: { type: Creature — Sphinx, cost: "{3}{W}", power: "1", toughness: "1", oracle_text: Riddle gets stranger for every secret that it keeps. }
Cart: { type: Artifact — Vehicle, cost: "{2}", power: "3", toughness: "3", oracle_text: Crew 1 }
Blade: { type: Artifact — Equipment, cost: "{1}", oracle_text: "Equipped creature gets +2/+0 and has first strike.\nEquip {0}" }
Banner: { type: Enchantment, cost: "{1}{W}", oracle_text: Creatures you control get +1/+1. }
Wings: { type: Enchantment — Aura, cost: "{W}", oracle_text: "Enchant creature\nEnchanted creature gets +1/+1 and has flying." }
Halo:
  { type: Enchantment — Aura, cost: "{W}", oracle_text: "Enchant creature\nAs long as enchanted creature is white, it gets +2/+2." }
Leash: { type: Enchantment — Aura, cost: "{3}{W}", oracle_text: "Enchant creature\nYou control enchanted creature." }
Hex: { type: Enchantment — Aura Curse, cost: "{W}", oracle_text: Enchant player }
Surge: { type: Instant, cost: "{W}", oracle_text: Target creature gets +3/+3 until end of turn. }
Rally: { type: Sorcery, cost: "{1}{W}", oracle_text: Creatures you control get +2/+0 until end of turn. }
Borrow: { type: Sorcery, cost: "{2}{W}", oracle_text: Gain control of target creature until end of turn. It gains haste until end of turn. }
Slay: { type: Sorcery, cost: "{1}{W}", oracle_text: Destroy target creature. }
Spark: { type: Sorcery, cost: "{W}", oracle_text: Spark deals 4 damage to any target. }
Deny: { type: Instant, cost: "{1}{W}", oracle_text: Counter target spell. }
Omen: { type: Sorcery, cost: "{W}", oracle_text: Each player wonders about the creatures that were. }
Wall: { type: Creature — Wall, cost: "{W}", power: "0", toughness: "3", oracle_text: Defender }
Fence: { type: Creature — Wall, cost: "{W}", power: "0", toughness: "2", oracle_text: Defender }
Gate: { type: Creature — Wall, cost: "{W}", power: "0", toughness: "4", oracle_text: Defender }
