id: house-schema-violation
severity: error
summary: The file breaks a schema that one of your packs adds.
on: [house_schema_error]
message: >-
  ${if fact.name == "required" { "your house schema requires the field \"" + fact.stated + "\"" }
  else { "by your house schema this must be " + fact.expected + ", but it is " + fact.stated }}
docs: |
  A pack's `schemas/FORMAT.NAME.json`, such as `schemas/mtg-replay.house.json`, adds requirements to a notation: say, that
  every file names its tournament. With no such file this rule never fires.
examples:
  no_match:
    - set: { /meta/tournament: Spring Open }
