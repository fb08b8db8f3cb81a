package org.chromant.internal.io.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.internal.text.Spellings;

/**
 * What a column may hold, with what people call it: the one table of synonyms. Each pattern is
 * matched with a heading's {@link #key}. A role's patterns come best first.
 */
public enum Role {
  /** One end of an edge. The other is the {@link #TARGET} of the same rank. */
  SOURCE(ends("source|src from origin tail parent start home left first u src.+")),
  TARGET(
      ends(
          "target|tgt|dst|dest|destination|sink to dest|destination head child end away right second v nbr.+")),
  /** A source that is surely a heading, even if a vertex has that name. */
  PLAIN_SOURCE("(source|src|from).*"),
  NEIGHBORS(
      Stems.NEIGHBOR + "(node|vertex|vertice|region|state|exam|course|id|name|code|list)?s?\\d*"),
  /** Describes an edge, and names neither of its ends. */
  ATTRIBUTE(
      "|id|no|index|key|row|unnamed\\d+|edge(id)?|weights?|w|value|count|type|kind|label|relation(ship)?"
          + "|distance|length|cost|capacity|score|time(stamp)?|date|year|notes?|comments?|reason|colou?r|wkt|(the)?geom(etry)?"),
  /** Has several names in a cell. See {@link #isPlural}. */
  LIST(
      Stems.STUDENTS,
      "targets|(?=.*" + Stems.NEIGHBOR + ").*([^sui]s|list|with|adjacentto|connectedto|adjacency)"),

  STUDENT_ID(Stems.PERSON + Stems.ID + "|id" + Stems.PERSON),
  OFFICE_ID(
      "("
          + Stems.PERSON
          + "|univ|university|exam)?((roll|reg|regd|regn|register|registration|mat|matric"
          + "|matriculation|matrikel|adm|admn|admission|enroll?(ment)?|index|hallticket|ht)"
          + Stems.ID
          + "|roll|registration|matric|matriculation|matrikel|matricule|matr[ií]cula)|usn|prn|urn|uin|sid|nim|netid|emplid"),
  EMAIL("(" + Stems.PERSON + "|your)?(e?mail(address|id)?|user(name|id))"),
  BARE_ID("id(no|number)?|uid"),
  STUDENT_NAME(
      Stems.PERSON + "s?((full)?name|title|\\d++)?|nameof(the)?" + Stems.PERSON, Stems.STUDENTS),
  BARE_NAME("(full|your)?name|surname|(last|family)name"),
  COHORT("(student)?(group|batch|cohort|class|section|program(me)?)(e?s|id|name)?"),
  GIVEN_NAME("(student)?(first|given|fore|middle)name"),
  /** Is about the student or the row, so that its heading is no exam. */
  DETAIL(
      "(first|last|middle|given|family|sur|fore)name|gender|sex|age|phone|grade|level|sem(ester)?|term|status"
          + "|major|dep(t|artment)|faculty|school|branch|remarks?|active|paid|resit|sno|s[lr]no|credits"
          + "|sum|(total|numberof|noof).*"),
  ANY_ID(".*" + Stems.ID),
  /** Says of each pair of a student and an exam whether it holds. */
  ENROLLED("(is)?(enroll?ed|registered|taking|takes|value)"),

  /** The named groups are for {@link ExamHeading}. The second pattern is a form's question. */
  EXAM(
      "(?<kind>core|major|minor|main|optional|elective|first|second|third|fourth|fifth|\\d(st|nd|rd|th))?"
          + "(enroll?ed|registered|selected|chosen|final|listof)?((?<exam>exam|examination|examen|prüfung)"
          + "|(?<course>course|module|subject|subj|sub|paper|cours|matière|fach|kurs|asignatura|curso|disciplina|ders|unit(?=code|name))"
          + "|(?<choice>elective|option|choice)|class|event|session|crn)(?<many>e?s)?(?<before>\\d++)?"
          + "((?<id>"
          + Stems.ID
          + ")|(?<name>name|title))?(?<list>s|list)?(?<after>\\d++|[a-f])?"
          + "(taken|enroll?ed|registered|selected|chosen)?",
      "(which|what|select|choose|pick|tick|please|list|your).*(exam|course|module|subject|paper|classe|elective)s.*"),
  /** Names an exam beside the row's own. */
  FURTHER_EXAM(
      "(resit|retake|repeat|referred|deferred|backlog|arrear|carryover|supplementary|makeup|also|extra|additional)"
          + "(exam|course|module|subject|paper)?(id|code|name)?s?\\d*"),
  /** The MATH of MATH 101. */
  SUBJECT("(course)?(subj(ect)?|prefix|dep(t|artment))(code|area|id)?"),
  /** The 101 of MATH 101. */
  COURSE_NUMBER(
      "(course|crse|catalog(ue)?|cat|module|paper|subject)?(number|no|num|nbr)|catalog(ue)?|course|crse|paper|code|level"),

  /** What a row of a side table is about. */
  VERTEX(
      "vertex|node|exam",
      "(vertex|node|edge|exam|course|cell|match|event)(id|name|code)?|name",
      "id",
      "(module|subject|paper|class)(id|name|code)?"),
  /** The color that a vertex has. */
  COLOR("colou?r", "slot", "class"),
  /** Stands for a color where nothing better does. */
  PERIOD("(exam)?((time)?slot|colou?r|period|session)(id|code|no|number|name|label)?"),
  /** The colors that a vertex must or may have. */
  ALLOWED(
      "(fixed|allowed)?(colou?r|(time)?slot|period|round)s?\\d*|fixed|allowed",
      "(fixed|allowed)?(session|time)s?\\d*",
      "(fixed|allowed)?((time)?slot|period|session)(id|code|no|number|name)s?"),
  FORBIDDEN("(not(?!e)|un(avail|suit)|forbid|exclu|avoid|except|block|never|cannot).*"),
  WEIGHT("weights?|students|size|count"),
  GROUP("(group|set)(id|name|no|number)?"),
  MEMBER(
      "(first|second|other|with)?(vertex|vertice|node|edge|exam|course|module|subject|paper|member|name)s?"
          + "(id|name|code)?(\\d+|[a-z])?|together|with|first|second|source|target|groups"),

  SLOT(
      "(exam)?((time)?slot|colou?r|period|round)(s|name|label)?",
      "(exam)?((time)?slot|colou?r|period|round)(id|code|no|number)",
      "(session|sitting)(s|name|id)?|name|label"),
  DAY("(exam)?dates?", "(exam|week)?day(s|name|no|number)?"),
  START("(start)?times?|starts?"),
  END("end(time)?"),
  FROM(
      "(away|absent|(un)?available|not)?(from|since)(date|day|time)?|begins?|(start|first)(date|day)"),
  UNTIL(
      "(away|absent|(un)?available|not)?(to|until|till|through)(date|day|time)?|finish(time)?|(end|last)(s|date|day)"),
  MINUTES("(exam|slot)?(duration|length|minutes|mins?$|hours).*"),
  ROOM("(exam)?(room|hall|venue|location|building)s?(id|code|no|number|name)?"),
  CAPACITY(
      "(max|maximum|total|available|hall|room|seat|seating)?(capacity|seats|places|desks|students|weight)(available|limit)?"
          + "|limit|max|cap"),
  /** Counts people. */
  SEATS(".*(seat|place|desk|student).*"),
  /** May hold numbers that put no limit on a slot. */
  SLOT_DETAIL("|id|no|number|order|index|week|year");

  /** The ways to tell who a row is about, best first: an id tells namesakes apart. */
  private static final List<Role> WHO =
      List.of(STUDENT_ID, OFFICE_ID, EMAIL, BARE_ID, STUDENT_NAME, BARE_NAME, COHORT);

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  final List<Pattern> synonyms;

  Role(String... synonyms) {
    this.synonyms = Stream.of(synonyms).map(Pattern::compile).toList();
  }

  private static String[] ends(String ranks) {
    return ranks.replaceAll("\\S+", "($0)(node|vertex)?(id|name)?").split(" ", -1);
  }

  /** Returns a heading without letter case, spaces or punctuation. */
  public static String key(String heading) {
    // Every cell near the top is tried as a heading, so plain ASCII takes a shorter way.
    StringBuilder key = new StringBuilder(heading.length());
    for (int i = 0; i < heading.length(); i++) {
      char c = heading.charAt(i);
      if (c > '~') {
        return PUNCTUATION.matcher(Spellings.key(heading).toLowerCase(Locale.ROOT)).replaceAll("");
      } else if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Reads "Course #" as "Course no". */
  static String spelledOut(String heading) {
    return heading.length() > 1 && heading.endsWith("#") ? heading + "no" : heading;
  }

  public boolean isNamedBy(String heading) {
    return matches(key(heading)) || (heading.endsWith("#") && matches(key(spelledOut(heading))));
  }

  private boolean matches(String key) {
    for (Pattern synonym : synonyms) {
      if (synonym.matcher(key).matches()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the way in which a heading says who a row is about, if it does. */
  public static Optional<Role> who(String heading) {
    String key = key(spelledOut(heading));
    return WHO.stream().filter(role -> role.matches(key)).findFirst();
  }

  /** Tells whether a heading speaks of students, whatever stands beside it. */
  public static boolean isStudent(String heading) {
    return who(heading).filter(who -> who.isId() || who == STUDENT_NAME).isPresent();
  }

  public boolean isId() {
    return this == STUDENT_ID || this == OFFICE_ID;
  }

  public boolean isName() {
    return this == STUDENT_NAME || this == BARE_NAME;
  }

  /** Tells whether a heading is of several names, such as "Courses" or "Neighbors". */
  public static boolean isPlural(String heading) {
    return LIST.isNamedBy(heading) || (EXAM.isNamedBy(heading) && ExamHeading.of(heading).plural());
  }

  /** Tells whether a column is about the student or the row, so that its heading is no exam. */
  public static boolean isDetail(String heading) {
    return DETAIL.isNamedBy(heading)
        || (heading.length() != 1 && ATTRIBUTE.isNamedBy(heading))
        || who(heading).isPresent();
  }

  /** The words that several roles share. */
  static final class Stems {
    static final String ID = "(id|code|no|num|number|nr|nbr|nummer|key|ref)";
    static final String PERSON =
        "(student|stud|std|stu|candidate|pupil|learner|person|attendee|participant"
            + "|[eé]tudiant|élève|estudiante|alumno|aluno|schüler|studente|öğrenci|mahasiswa)";
    static final String STUDENTS =
        "(enroll?ed|registered|listof)?"
            + PERSON
            + "(s|s?(id|name|number)s|s?list)(enroll?ed|registered)?|roll(no|number)s";
    static final String NEIGHBOR =
        "(neighbou?r(ing|s)?|adjacen(t(to)?|cy|cies)|border(ing|s)?|(conflict|clash)(ing|e?s)?(with)?|connect(edto|ions))";

    private Stems() {}
  }
}
