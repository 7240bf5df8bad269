# The report of .ci/balance. Its input is the list of the runs' results.
def mean(f): map(f) | add / length;
def tenths: . * 10 | round / 10;
def number: .file | split("/") | last | .[:2];
def chapter: number | tonumber | if . <= 3 then 1 elif . <= 6 or . == 10 then 2 elif . <= 9 then 3 else 4 end;
def fullest: [.bullets_full, .shells_full, .oil_full] | max;
def row: "| " + (map(tostring) | join(" | ")) + " |";

length as $runs
| (map(select(.finished)) | length) as $finished
| [.[].levels[]] as $played
| ($played | group_by(number)) as $levels
| ($levels | map(mean(.seconds)) | add / 60) as $minutes
| ($played | group_by(chapter) | map(mean(.damage_taken))) as $chapters
| ($played | map(.damage_by_weapon[]) | add) as $damage
| (["shotgun", "riveter", "mortar", "prism"]
   | map(. as $name | {$name, share: ($played | map(.damage_by_weapon[$name] // 0) | add * 100 / $damage)})) as $shares
| (["level", "seconds", "fights", "longest lull", "damage", "deaths a run", "time at a cap"] | row, (map("---") | row)),
  ($levels[] | [(.[0] | number), (mean(.seconds), mean(.fights | length), (map(.longest_lull.seconds) | max), mean(.damage_taken) | round),
                (mean(.deaths) | tenths), "\(mean(fullest) * 100 | round)%"] | row),
  "",
  "finished: \($finished) of \($runs), with \($played | map(.deaths) | add / $runs | tenths) deaths a run",
  "minutes: \($minutes | tenths)",
  "damage a level, by chapter: \($chapters | map(round | tostring) | join(", "))",
  "damage dealt: \($shares | map("\(.name) \(.share | round)%") | join(", "))",
  (select($difficulty == "normal" and $skill == "novice")
   | [(select($finished < $runs) | "a run did not finish"),
      (select($minutes < 45) | "the main route takes under 45 minutes"),
      (select($chapters != ($chapters | unique)) | "the damage does not rise from chapter to chapter"),
      ($shares[] | select(.share < 10 or .share > 40) | "the \(.name) deals under 10% or over 40%"),
      ($played[] | select(fullest > 0.95) | "an ammunition sits at its cap through level \(number)"),
      ($levels[] | select(mean(.longest_lull.seconds) > 30) | "level \(.[0] | number) has 30 seconds with nothing to do")]
   | select(length > 0) | unique | map("missed: \(.)\n") | add | halt_error(1))
