package org.thalweg.data.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of the calendar in English, German, French, Spanish, Portuguese, Italian and Dutch. */
public final class Words {
    private static final List<List<String>> MONTHS = Stream.of(
                    "january januar janner janvier enero janeiro gennaio januari",
                    "february februar fevrier febrero fevereiro febbraio februari",
                    "march marz maerz mrz mars marzo marco maart mrt",
                    "april avril abril aprile",
                    "may mai mayo maio maggio mei",
                    "june juni juin junio junho giugno",
                    "july juli juillet julio julho luglio",
                    "august aout agosto augustus",
                    "september septembre septiembre setiembre setembro settembre",
                    "october oktober octobre octubre outubro ottobre",
                    "november novembre noviembre novembro",
                    "december dezember decembre diciembre dezembro dicembre")
            .map(names -> List.of(names.split(" ")))
            .toList();
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Words() {}

    /** What a heading says of its column. */
    public enum Heading {
        DATE("(.*[ _])?(date|datum|fecha|data|time|zeit|period|timestamp|datetime)([ _(\\[].*)?"),
        YEAR("year|yr|yy|yyyy|jahr|annee|an|ano|anno|jaar"),
        WATER_YEAR("wy|(water|hydro|abfluss).*(year|yr|jahr)|an.* h[iy]dro.*"),
        MONTH("month|mon|mo|mm|mth|monat|mois|mes|mese|maand"),
        DAY("day|dd|dy|tag|jour|dia|giorno|dag"),
        DAY_OF_YEAR("doy|yday|day[ _]?of[ _]?year|julian[ _]?day"),
        HOUR("hour|hour[ _]ending|hr|hh|stunde|heure|hora|ora|uur"),
        MINUTE("minute|min|mi|mn|mm"),
        SUMMARY("(.*\\W)?((sub)?totals?|totale|sum|summe|suma|somme|gesamt|mean|average|avg|mittel(wert)?|moyenne"
                + "|media|promedio|min(imum)?|max(imum)?)(\\W.*)?");

        private static final int LONGEST = 60;

        private final Pattern pattern;

        Heading(String pattern) {
            this.pattern = Pattern.compile("#? *(?:" + pattern + ")");
        }

        public boolean matches(String cell) {
            return cell.length() <= LONGEST && pattern.matcher(plain(cell)).matches();
        }
    }

    /** The month, from 1, that the word or its first three or more letters name; else 0. */
    public static int month(String word) {
        if (word.length() < 3 || word.length() > 12 || !Character.isLetter(word.charAt(0))) {
            return 0;
        }
        String start = plain(word).replace(".", "");
        int[] found = IntStream.range(0, MONTHS.size())
                .filter(month -> MONTHS.get(month).stream().anyMatch(name -> name.startsWith(start)))
                .toArray();
        return found.length == 1 && start.length() >= 3 ? found[0] + 1 : 0;
    }

    /** In small letters, without accents. */
    static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
