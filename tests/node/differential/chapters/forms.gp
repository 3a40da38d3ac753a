definiteness(q) =
{
  my([positive, negative] = qfsign(q));
  if (positive && negative, return ("indefinite"));
  if (!positive && !negative, return ("zero"));
  Str(if (positive, "positive ", "negative "), if (positive + negative < #q, "semi", ""), "definite");
}
