package org.cutrank.source.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutrank.graph.Graph;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.InputException;
import org.cutrank.support.io.Packed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as their owners' programs write them. A slash ends a line and a tilde is a tab. */
class GraphDialectsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n').replace('~', '\t'));
  }

  /** Lists each edge with its weight, unless that is 1, and each vertex without edges. */
  private static String edgesOf(GraphFile file) {
    Graph graph = file.graph();
    List<String> found = new ArrayList<>();
    for (int v = 0; v < graph.vertices(); v++) {
      if (graph.degree(v) == 0) {
        found.add(file.vertexName(v));
      }
      for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
        BigDecimal weight = file.unit().multiply(BigDecimal.valueOf(graph.weight(e)));
        String suffix = ":" + weight.stripTrailingZeros().toPlainString();
        if (graph.neighbors()[e] > v) {
          found.add(
              file.vertexName(v)
                  + "-"
                  + file.vertexName(graph.neighbors()[e])
                  + (suffix.equals(":1") ? "" : suffix));
        }
      }
    }
    return String.join(" ", found);
  }

  /** Returns the error, or else the warnings. */
  private static String messageOf(Path file) throws IOException {
    try {
      return String.join("\n", GraphFiles.read(file).warnings());
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g | *Vertices/1 "a"/2 "b"/3 "c"/*Edges 1/1 2/ | a-b c
          g | *Vertices/#id name flow/0 "a" 0.5/7 "b" 0.5/*Links/#source target/7 0 2/ | a-b:2
          g | *Vertices/5 "a"/*Arcs/5 9/ | 5-9
          g | *Vertices 3/0 a/1 b/2 c/*Edgeslist/0 1 2/ | a-b a-c
          g | *Vertices 3/30 c/10 a/20 b/*Edges/10 30/ | a-c b
          g | *Edges 2/4 5/5 6/ | 4-5 5-6
          g | *Vertices 3/*Bipartite 3/1 3 2/2 3/ | 1-3:2 2-3
          g | *Network n/*Description "d"/*Vertices 3/*Edges/1 2/ | 1-2 3
          g | *Vertices 3/*Arcs/1 2 5 0 -1 1 Red/2 3 knows/ | 1-2:5 2-3
          g | *Vertices 3/*Arcs :1 "x"/1: 1 2 4 [1-3]/*Edgeslist/ 12: 3 1 2/ | 1-2:4 1-3 2-3
          g | *Vertices/*Edges/1e+05 1/100000 2/ | 1-100000 2-100000
          g | "","A","B"/"1","x","y"/"2","y","z"/ | x-y y-z
          g | "","A","B"/"2",5,7/"9",7,8/ | 5-7 7-8
          g | ,A,B,km/0,x,y,2/1,y,z,3/ | x-y:2 y-z:3
          g | ,to,from,km/0,x,y,2/0,y,z,3/ | x-y:2 y-z:3
          g | ~0~1/0~5~7/1~7~8/2~8~9/ | 5-7 7-8 8-9
          g | Unnamed: 0,A,B/0,x,y/1,y,z/ | x-y y-z
          g | "A" "B"/"1" 5 7/"2" 7 8/ | 5-7 7-8
          g | "from" "to" "weight"/"1" "x" "y" 2/"2" "y" "z" 3/ | x-y:2 y-z:3
          g | A~B/1~x~y/2~y~z/ | x-y y-z
          g | Two edges/1 2 5/2 3 7/ | 1-2:5 2-3:7
          g | "","V1","V2","V3"/"1",0,2,0/"2",2,0,3/"3",0,3,0/ | V1-V2:2 V2-V3:3
          g | from,to/1,1e+05/100000,1.2e+07/12000000,2/ | 1-100000 2-12000000 100000-12000000
          g | from,to/1,2.5E+05/250000,2/ | 1-250000 2-250000
          g | from,to/1e5,100000/1.5e+00,1/ | 1-1.5e+00 100000-1e5
          g | % sym unweighted/4 2/1 2/2 3/ | 1-2 2-3 4
          g | % asym positive/4 2/1 2 5/2 3 6/ | 1-2:5 2-3:6 4
          g | % sym unweighted/% 3 4 4/4 2/1 2/2 3/ | 1-2 2-3 2-4
          g | % sym/3 2/2/1 3/2/ | 1-2 2-3
          g | % bip unweighted/0 7/1 7/1 9/ | 0-7 1-7 1-9
          g | % bip unweighted/1 7/2 7/ | 1-7 2-7
          g | % bip unweighted/0 0/1 0/1 1/ | L0-R0 L1-R0 L1-R1
          g | % bip unweighted/a x/b x/ | a-x b-x
          g | 1999/0 1/1 2/ | 0-1 1-2
          g.msh | 0 4/4 2/2 1/ | 0-4 1-2 2-4
          g.ele | a b/b c/ | a-b b-c
          g.hgr | 0 4/4 2/2 1/ | 0-4 1-2 2-4
          g.lgl | a b/b c/ | a-b b-c
          g.tgf | a b/b c/ | a-b b-c
          g.grf | 0 1/0 2/1 10/ | 0-1 0-2 1-10
          g | 0/3 4/50 000/1 51/2 50 52/1 51/ | 1-2 2-3
          g | Version 1 Creator "a b" graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] | 1-2
          g | graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value NP.INT64(4) ] ] | 1-2:4
          g | a b np.float64(0.5)/b c 0x1.4p+1/ | a-b:0.5 b-c:2.5
          """)
  void eachDialectGivesItsGraph(String name, String text, String edges) throws IOException {
    assertThat(edgesOf(GraphFiles.read(write(name, text)))).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          g | *Vertices 2/0 a/1 b/*Edges/1 2/ | line 5: vertex 2 is not listed
          g | *Vertices 3/0 a/1 b/*Edges/0 1/ | says 3 vertices, but 2 are listed
          g | *Vertices 2/*Edges/1 2 NaN/ | the weight is 'NaN'
          g | *Vertices 2/*States/1 1/ | no section of a plain network
          g | from,to/1,2,5/2,3,7/ | each column needs a heading
          g | ,A,B/,w,x/2,x,y/3,y,z/ | fits no format
          g | ,0,1,2/0,0,4,5/1,4,0,6/ | cut short
          g | % bip/1 1/x 2/ | line 3: vertex 'x'
          g.ele | 2 3 0/1 1 2 3/2 2 3 4/ | is a mesh
          g.msh | 3 1 1/0 0 1/1 0 1/0 1 1/1 2 3 0/1 2 1/ | is a mesh
          g.hgr | 2 5/1 2/4 5/ | is a hypergraph
          g.lgl | # a/b 1/c 2/ | an LGL file
          g.tgf | x Ann/y Bob/#/x y/ | Trivial Graph Format
          """)
  void whatOnlyResemblesADialectIsRefused(String name, String text, String message)
      throws IOException {
    Path file = write(name, text);
    assertThatThrownBy(() -> GraphFiles.read(file)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a;b/b;c;d/e/u;a;v;f/ | --format adjlist | a-b a-u b-c b-d e f-u u-v
          1 2 3/2 3 1/3 1 2/ | --format adjlist | 1-2 1-3 2-3
          1 2 3/2 3 1/3 1 2/ | --format edgelist | 1-2:3 1-3:2 2-3
          0 1 1/0 0 1/0 0 0/ | --format matrix | 1-2 1-3 2-3
          13/0 1/1 2/ | --format edgelist | 0-1 1-2
          4 9/1 2/2 3/ | --header | 1-2 2-3 4
          4 9/1 2/2 3/ | --no-header | 1-2 2-3 4-9
          left,right/Al,Bo/Bo,Cy/ | --header | Al-Bo Bo-Cy
          left,right/Al,Bo/Bo,Cy/ | --no-header | Al-Bo Bo-Cy left-right
          4 2/1 2/2 3/ | --no-header | 1-2 2-3 2-4
          9 3/1 2 5/2 3 6/ | --header | 1-2:5 2-3:6 4 5 6 7 8 9
          a b 1600000000/b c 1600000001/ | --weighted | a-b:1600000000 b-c:1600000001
          from,to,x,y/a,b,2,7/ | --weighted | a-b:2
          %%MatrixMarket matrix coordinate real general/2 2 1/2 1 3/ | --weighted | 1-2:3
          from,to,km/a,b,2/ | --unweighted | a-b
          a b 2/b c 3/c d/ | --unweighted | a-b b-c c-d
          a b -2/b c 3/ | --unweighted | a-b b-c
          a b 1e999/b c 3/ | --unweighted | a-b b-c
          2 1 1/2 -3/1 -3/ | --unweighted | 1-2
          *Vertices 2/*Matrix/0 -1/-1 0/ | --unweighted | 1-2
          p edge 3 2/e 1 2 5/e 2 3/ | --unweighted | 1-2 2-3
          p min 2 1/a 1 2 0 4 9/ | --unweighted | 1-2
          graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 4 ] ] | --unweighted | 1-2
          a b 1/a c 2/a d 3/a e 4/a f 5/a g 6/a h 7/a i 8/a j 9/a k 10/a l 11/a m 12/a n 13/ | --unweighted | a-b a-c a-d a-e a-f a-g a-h a-i a-j a-k a-l a-m a-n
          """)
  void theAdvisedFlagGivesTheGraph(String text, String flag, String edges) throws IOException {
    Path file = write("g", text);
    assertThat(messageOf(file)).contains(flag);
    String format = flag.startsWith("--format") ? flag.split(" ", 2)[1] : null;
    Boolean weighted = flag.endsWith("weighted") ? flag.equals("--weighted") : null;
    Boolean header = flag.endsWith("header") ? flag.equals("--header") : null;
    ReadOptions advised = new ReadOptions(format, weighted, header, null, null);
    assertThat(edgesOf(GraphFiles.read(file, advised))).isEqualTo(edges);
  }

  @Test
  void theAdviceOnValuesThatAreNoWeightsWorks() throws IOException {
    Path file = write("g", "%%MatrixMarket matrix coordinate complex general/2 2 1/2 1 3 4/");
    assertThatThrownBy(() -> GraphFiles.read(file, new ReadOptions(null, true, null, null, null)))
        .hasMessageContaining("--unweighted");
    assertThat(edgesOf(GraphFiles.read(file, new ReadOptions(null, false, null, null, null))))
        .isEqualTo("1-2");
    GraphFile fractions = GraphFiles.read(write("g", "2 1 10/0.5 2/1 1/"));
    assertThatThrownBy(fractions::vertexWeights).hasMessageContaining("without --imbalance");
    assertThat(edgesOf(fractions)).isEqualTo("1-2");
  }

  @Test
  void theAdvisedEncodingGivesTheNames() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.writeString(folder.resolve("g"), "а б\nб в\n", cyrillic);
    assertThat(messageOf(file)).contains("--encoding windows-1251");
    assertThat(edgesOf(GraphFiles.read(file, new ReadOptions(null, null, null, cyrillic, null))))
        .isEqualTo("а-б б-в");
  }

  @ParameterizedTest
  @CsvSource({
    "a b/b c/#x a/b #x/, #x-a #x-b a-b b-c",
    "#x a/a b/b c/, #x-a a-b b-c",
    "1 2/2 %x/%x 1/1 3/, 1-2 1-3 1-%x 2-%x"
  })
  void namesThatLookLikeCommentsAreWarnedOfAndReadInQuotes(String text, String edges)
      throws IOException {
    assertThat(messageOf(write("g", text))).contains("double quotes");
    GraphFile quoted = GraphFiles.read(write("g", text.replaceAll("(^|/)([#%]x)", "$1\"$2\"")));
    assertThat(edgesOf(quoted)).isEqualTo(edges);
    assertThat(quoted.warnings()).isEmpty();
    assertThat(messageOf(write("g", "#Nodes 3/# a b/#source target/a b/b 3/"))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"ZIP", "TAR_GZ"})
  void anErrorInAnArchiveNamesTheMember(Packed packed) throws IOException {
    var network = Map.entry("x.net", "*Vertices 2\n*Edges\n1 2\n".getBytes(StandardCharsets.UTF_8));
    byte[] classes = "*Vertices 2\n1\n2\n".getBytes(StandardCharsets.UTF_8);
    Path file = folder.resolve("set");
    Files.write(file, packed.pack(List.of(Map.entry("set.clu", classes), network)));
    assertThat(edgesOf(GraphFiles.read(file))).isEqualTo("1-2");
    Files.write(file, packed.pack(List.of(Map.entry("set.txt", classes), network)));
    assertThat(messageOf(file)).contains("member 'set.txt', line 3", "--member");
    ReadOptions advised = new ReadOptions(null, null, null, null, "x.net");
    assertThat(edgesOf(GraphFiles.read(file, advised))).isEqualTo("1-2");
    assertThat(GraphFiles.read(file, advised).name()).isEqualTo(file.toString());
  }
}
