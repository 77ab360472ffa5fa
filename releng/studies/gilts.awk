# Spells out the maturities in the gilt quotes of 19 September 2012, which are written 07-Mar-13.
BEGIN { FS = OFS = "\t" }
NR > 1 {
  split($4, date, "-")
  month = (index("JanFebMarAprMayJunJulAugSepOctNovDec", date[2]) + 2) / 3
  $4 = sprintf("20%s-%02d-%s", date[3], month, date[1])
}
{ print }
