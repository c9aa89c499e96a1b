package org.cutrank.source.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.source.file.parse.ReadOptions;
import org.cutrank.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, a slash ends a line and a tilde is a tab. */
class GraphFilesTest {
  @TempDir Path folder;

  private GraphFile read(String text, ReadOptions options) throws IOException {
    String lines = text.replace('/', '\n').replace('~', '\t');
    return GraphFiles.read(Files.writeString(folder.resolve("g"), lines), options);
  }

  private static String describe(GraphFile file) {
    return "%s %s %s %s"
        .formatted(
            file.format().id(), file.graph().vertices(), file.graph().edges(), file.totalWeight());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 3/2 3/1 3/1 2/                                | metis 3 3 3
          4 1/2/1//                                       | metis 4 1 1
          My mesh//4 2//2//1 4///2//                      | metis 4 2 2
          3;2;1;/2;0,5;;/1;0,5;3;1,25/2;1,25;;/           | metis 3 2 1.75
          3 2 111 2/9 1 1 2 4/9 1 1 1 4 3 5/9 1 1 2 6/    | metis 3 2 10
          3 2/1 2 2/1 3/2/                                | metis 3 2 2
          5 2/1 2 3/2 3 4/                                | gset 5 2 7
          Set one/5 2/1 2 3/2 3 4/                        | gset 5 2 7
          5,2/1,2,3/2,3,4/                                | gset 5 2 7
          5 3/0 1/1 2/2 3/                                | gset 5 3 3
          4 4 2/1 2/2 3/                                  | gset 4 2 2
          1 2/2 3/3 1/                                    | edgelist 3 3 3
          0 1/                                            | edgelist 2 1 1
          9 1/9 2/1 2/2 3/3 4/                            | edgelist 5 5 5
          10 70 1,5/70 900 2/900 10 0/                    | edgelist 3 3 3.5
          1 2 3 999/2 3 4 999/                            | edgelist 3 2 7
          0 1 {'weight': 2.5}/1 2 {}/                     | edgelist 3 2 3.5
          0 1 # first one/1 2/2 3/                        | edgelist 4 3 3
          a b/c d/                                        | edgelist 4 2 2
          u v/v w/w x/                                    | edgelist 4 3 3
          u v/1 2/2 3/                                    | edgelist 3 2 2
          a b 1/b a 7/a a -1/                             | edgelist 2 1 7
          Jon Snow~Arya Stark~2/Arya Stark~Hot Pie~3/     | edgelist 3 2 5
          Ann,Bob/Bob,Cy/                                 | csv 3 2 2
          who,whom,weight/Ann,Bob,2/Cy,Di,3/              | csv 4 2 5
          Friends//ID;TARGET;SOURCE;Weight/1;b;a;0,5/;;;/2;c;b;1,250/ | csv 3 2 1.75
          source,target/"Lee, A",#java/#java,x/Alone,/    | csv 4 2 2
          source,target/1,2.0/2,3.0/                      | csv 3 2 2
          source,target/a,Zoë B/" Zoe\u0308\u00a0B",c/    | csv 3 2 2
          city,other,km/a,b,12/b,c,5/                     | csv 3 2 17
          source,target,year/a,b,1999/                    | csv 2 1 1
          source~target/a~b/source~target/b~c/            | csv 3 2 2
          c x/P EDGE 4 2/E 1 2/n 1 5//e 2 1/              | dimacs 4 1 1
          c a random graph [n = 3]/p edge 3 1/e 1 2/      | dimacs 3 1 1
          My graph [second try]/1 2/2 3/                  | edgelist 3 2 2
          p tw 3 2/1 2/c x/2 3/                           | dimacs 3 2 2
          Title/%%MatrixMarket matrix coordinate real general/3 3 2/1 2 -4/3 1 0/ | mtx 3 2 2
          %%MatrixMarket matrix array real symmetric/3 3/1/0/2/1/5/1/ | mtx 3 2 2
          a b 9223372036854775807/b c 1/                  | edgelist 3 2 9223372036854775808
          a b 1e20/b c 1e-5/                              | edgelist 3 2 100000000000000000000.00001
          % bip unweighted/% 3 2 3/1 1/1 2/2 1/           | konect 5 3 3
          % bip positive/1 1 2 1600000000/2 1 3 1600000007/ | konect 3 2 5
          % bip unweighted/1,1,1600000000/2,1,1600000007/ | konect 3 2 2
          % sym unweighted/1 2/2 3/                       | edgelist 3 2 2
          1 2 1082040961/2 3 1082155839/                  | edgelist 3 2 2
          a b 1600000000123/b c 1600000060456/            | edgelist 3 2 2
          a b 1600000000.5/b c 1600000060.25/             | edgelist 3 2 2
          a b 1999/b c 2004/c d 1987/d e 2011/e a 2004/   | edgelist 5 5 5
          a b 20190131/b c 20200229/c d 20190704/d e 20211231/e a 20190101/ | edgelist 5 5 5
          a b 0/b c 20/a b 40/b c 40/a b 60/c d 80/       | edgelist 4 3 3
          a b 2020-01-01/c d 2020-01-02/                  | edgelist 4 2 2
          source,target,x/a,b,1600000000/b,c,1600000060/  | csv 3 2 2
          source,target,weight/a,b,1600000000/b,c,1600000060/ | csv 3 2 3200000060
          a b 1000000000/b c 1500000000/                  | edgelist 3 2 2500000000
          a b 1/b c 2/c d 3/d e 4/e f 5/f g 6/            | edgelist 7 6 21
          a b friend/b c foe/                             | edgelist 3 2 2
          (0, 0) (0, 1) {}/(0, 1) (1, 1) {'weight': 2, 'c': (1, 2)}/ | edgelist 3 2 3
          (0, 0) (0, 1)/(0, 1) (1, 1)/                    | edgelist 3 2 2
          (0, 0),(0, 1),2/(0, 1),('a', (1, 1)),3/         | csv 3 2 5
          (0, 0) (0, 1) (1, 0)/(0, 1) (1, 0)/(1, 0)/      | adjlist 3 3 3
          Lee (actor, 1950)~Bo (a, b)/Bo (a, b)~Cy/       | edgelist 3 2 2
          a b {'weight': np.float64(1.5)}/b c {'weight': Decimal('2.5')}/ | edgelist 3 2 4
          a b {'old': {'weight': 9}, 'weight': 2}/b c {}/ | edgelist 3 2 3
          north gate,mill,{'a': 1, 'b': 2}/mill,pond,{}/  | csv 3 2 2
          0 1 2 3/1 0 2 3/2 0 1 3/3 0 1 2/                | adjlist 4 6 6
          0 1 4/1 2 0/2 3 1/3 4 2/4 0 3/                  | adjlist 5 5 5
          My graph/0 1 2/1 2/2 3/3/4/                     | adjlist 5 4 4
          sep=;/a;b;c/b;c/c/d/                            | adjlist 4 3 3
          1 4 3 2/2 4 3/3/4/                              | adjlist 4 5 5
          a;b;c/b;c/c/d/                                  | adjlist 4 3 3
          a b c/b a/c d a b/d/                            | adjlist 4 4 4
          5/0 1 4/1 2 0/2 3 1/3 4 2/4 0 3/                | adjlist 5 5 5
          5 5/0 1 4/1 2 0/2 3 1/3 4 2/4 0 3/              | adjlist 5 5 5
          0: 1 2/1: 0 2/2: 0 1/                           | adjlist 3 3 3
          a: [b, c]/b: []/                                | adjlist 3 2 2
          0 1 1/1 0 0/1 0 0/                              | matrix 3 2 2
          3/0 2.5e+00 0.0e+00/2.5e+00 0 1/0 1 0/          | matrix 3 2 3.5
          ,a,b,c/c,0,1,0/a,0,2,0/b,2,0,1/                 | matrix 3 2 3
          ;a;b;c/a;;0,5;/b;0,5;;/c;;;/                    | matrix 3 1 0.5
          "a" "b" "c"/"a" 0 1 0/"b" 0 0 1/"c" 0 0 0/      | matrix 3 2 2
          u,v,w/0,1,0/1,0,1/0,1,0/                        | matrix 3 2 2
          0,1,2/0,1,0/1,0,1/0,1,0/                        | matrix 3 2 2
          sep=;/;a;b;c/a;;0,5;/b;0,5;;/c;;;/              | matrix 3 1 0.5
          1 2 3/2 3 4/3 1 5/                              | edgelist 3 3 12
          source,target,weight/0,1,1/1,0,1/1,2,0/         | csv 3 2 1
          1 (0.1,0.2) 2 2/ 3/2 ( 0.3, 0.4) 1 1/3 (0.5,0.6) 1 1/4 (0.7,0.8) 0/ | johnson 4 2 2
          1 2 2 3/2 1 1/3 1 1/                            | johnson 3 2 2
          3 2 111/1 7 2 4/1 3 5/2 8 1 4/3 9 1 5/          | metis 3 2 9
          3 2 100/1 2 3/2 1/3 1/                          | metis 3 2 2
          0/3 4/1 000/1 2/2 1 3/1 2/                      | scotch 3 2 2
          0/3 4/0 111/10 1 1 5 30/30 1 2 5 10/6 20/20 1 1 6 30/ | scotch 3 2 11
          *Vertices 4/*Arcs/1 2 2.5 c Blue/*Edgeslist/2 1 3/ | pajek 4 2 3.5
          *Network x/*vertices 3 1/1 "A b"/2 c/3 d/*Matrix/0 2/*Partition p/*Vertices 3/1/1/2/ | pajek 3 1 2
          graph [ node [ id 1 ] node [ id 5000000000 ] edge [ source 1 target 5000000000 weight 1e-05 ] ] | gml 2 1 0.00001
          Creator "x"/graph/[ edge [ source 1 target 2 value 3 graphics [ weight 9 ] ]/node [ id 1 label "]" ] node [ id 2 ] ] | gml 2 1 3
          p ocr 2 1 2 1/1/3/2/1 3/2 3/                    | dimacs 3 2 2
          SECTION Graph/Nodes 4/Edges 2/E 1 2 3/E 2 3 4/END//SECTION Terminals/T 1/END/EOF/ | stp 4 2 7
          4 4 0/2 3/3//1/                                 | pace 4 4 4
          """)
  void theContentTellsTheFormat(String text, String expected) throws IOException {
    assertThat(describe(read(text, ReadOptions.DEFAULT))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          4 2/2/%/1 3/4/3/               | line 4: missing reverse edge: vertex 2 lists 3
          3 5/2/1 3/2/                   | line 1: wrong edge count
          3 2/2/1 7/2/                   | line 3: vertex 7 is out of range
          3 2/2/0 3/2/                   | line 3: vertex 0 is out of range
          3 2/2/1 3/                     | cut short
          3 2/2/1 x/2/                   | line 3: a vertex number is 'x'
          3 2/2/1 3/2/1/                 | line 5: is one line too many
          3 2 1/2 1/1 1 3/2 1/           | line 3: the weight is missing
          2 1 1/2 -3/1 -3/               | --unweighted
          2000000000 1/2/1/              | line 1: claims 2000000000 vertices
          2000000000 2/1 2 1/2 3 1/      | line 1: claims 2000000000 vertices
          p edge 2000000000 1/e 1 2/     | line 1: claims 2000000000 vertices
          5 3/1 2 1/2 3 1/               | the header says 3 edges, but 2 are listed
          3 2/1 2 1/2 9 1/               | line 3: a vertex is out of range
          5 9/1 2/2 3/3 4/               | --header or --no-header
          left,right/Ann,Bob/Bob,Cy/     | --header or --no-header
          a b 1/b c 1/c d/               | line 3: the weight is missing
          a b/b c/c                      | line 3: an edge needs two vertices
          a b 1/b c NaN/                 | line 2: the weight is 'NaN'
          source,target,weight/a,b,"1,234"/ | decimals or thousands
          source,target,weight/a,b,1,5/  | line 2: has 4 values
          source,target,weight/a,b,1/Total,,1/ | line 3: an edge needs two vertices
          source,target/a,b/The end/     | line 3: an edge needs two vertices
          p edge 4 4/e 1 2/e 2 3/        | the header says 4 edges, but 2 are listed
          p edge 3 1/e 1 4/              | line 2: vertex 4 is out of range
          e 1 2/e 2 3/                   | 'p edge VERTICES EDGES'
          %%MatrixMarket matrix coordinate real general/2 3 1/1 2 1/ | not square
          %%MatrixMarket matrix coordinate real general/3 3 2/1 2 1/ | cut short
          %%MatrixMarket matrix coordinate pattern general/3 3 1/1 2/2 3/ | line 4: wrong count
          <?xml version="1.0"?>/<gexf>/  | no format that cutrank reads
          % only this/                   | is empty
          % bip unweighted/% 2 2 1/1 1/2 2/ | line 4: vertex '2' is out of range
          1 2 3/2 3 1/3 1 2/             | (--format adjlist) or a list of edges (--format edgelist)
          0 1 1/0 0 1/0 0 0/             | (--format matrix) or a list of edges (--format edgelist)
          0 1 2/1 2 3/2 3 4/3 4 5/4 5 6/5 6 7/6 7 0/7 0 1/ | is ambiguous
          a b c/b d/c d e/d f g h/       | it may be an adjacency list (--format adjlist), or a broken file
          0 1 0 0 1/1 0 1 0 0/0 1 0 1 0/ | cut short or not square
          0 1 9/1 2 0/2 3 1/3 4 2/4 5 3/5 6 4/6 7 5/7 8 6/ | is ambiguous
          13/0 1/1 2/                    | line 1: 13 counts neither
          3 2 100/1 2/2 1/2 3/3 1/       | missing reverse edge
          0/3 4/0 000/1 1/2 0 2/1 0/     | missing reverse edge
          0/3 4/0 000/1 1/2 0 2/         | line 5: the file is cut short
          0/2000000000 4/0 000/          | claims 2000000000 vertices
          1 (0,0) 1 2/2 (0,0) 2 1 3/     | vertex 3 is listed, but has no line
          *Vertices 2/*Edges/1 3/        | line 3: vertex 3 is out of range
          *Vertices 2/1 a/2 b/           | cut short
          *Vertices 2/*Edges/*Vertices 2/ | a second network
          graph [ node [ id 1 ]/edge [ source 1 target 2 ] ] | line 2: an edge ends at '2'
          graph [ node [ id 1 ]/node [ id 1 ] ] | line 2: two nodes have the id
          graph [ node [ id 1 ] ] ]/node [ id 2 ] | outside the graph
          graph [ node [ id 1 ]          | cut short
          SECTION Graph/Nodes 3/Edges 2/E 1 2 3/END/ | the header says 2 edges, but 1
          %%MatrixMarket matrix coordinate pattern symmetric/3 1/3 2/ | the size line seems to be missing
          %%MatrixMarket matrix coordinate real symmetric/2 1 0.5/3 2 1/ | the size line seems to be missing
          %%MatrixMarket matrix coordinate integer general/1 1 5/2 1 7/3 2 1/ | the size line seems to be missing
          """)
  void aFaultOrADoubtIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 9/1 2/2 3/3 4/            |           |       | true  | gset 5 3 3
          5 9/1 2/2 3/3 4/            |           |       | false | edgelist 6 4 4
          left,right/Ann,Bob/Bob,Cy/  |           |       | true  | csv 3 2 2
          left,right/Ann,Bob/Bob,Cy/  |           |       | false | csv 5 3 3
          3 3/2 3/1 3/1 2/            | gset      |       |       | gset 3 3 3
          3 2/1 2 3/2 3 -2/           |           | false |       | gset 3 2 2
          source,target,year/a,b,1999 |           | true  |       | csv 2 1 1999
          e 1 2/e 2 3/                | edgelist  |       |       | edgelist 3 2 5
          a b 1600000000/b c 1600000001 |         | true  |       | edgelist 3 2 3200000001
          1 2 3/2 3 1/3 1 2/          | edgelist  |       |       | edgelist 3 3 6
          1 2 3/2 3 1/3 1 2/          | adjlist        |  |       | adjlist 3 3 3
          0 1 1/0 0 1/0 0 0/          | matrix           | |      | matrix 3 3 3
          2 -1 0/-1 2 -1/0 -1 2/      | matrix           | false | | matrix 3 2 2
          % bip unweighted/1 1/1 2/   | edgelist  |       |       | konect 3 2 2
          1 (0,0) 1 2/2 (0,1) 1 1/    |           |       | false | johnson 2 1 1
          p td 3 1/1 2/               | pace      |       |       | dimacs 3 1 1
          SECTION Graph/Nodes 2/Edges 1/E 1 2 3/END/ | pace | |   | stp 2 1 3
          3 2 0/2/3//                 | pace      |       |       | pace 3 2 2
          3 2/1 2/2 4/                | pace      |       |       | edgelist 4 3 3
          %%MatrixMarket matrix coordinate real general/2 2 1/2 1 1.5D+01/ | | true | | mtx 2 1 15
          """)
  void flagsSettleIt(String text, String format, Boolean weighted, Boolean header, String expected)
      throws IOException {
    assertThat(describe(read(text, new ReadOptions(format, weighted, header, null, null))))
        .isEqualTo(expected);
  }

  /** No flag reads these rightly, so none may be advised. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          north gate mill {}/south gate mill {}/  | names with spaces need a delimiter
          north gate mill/south gate mill/north gate pond/ | names with spaces need a delimiter
          Jon Snow Arya Stark/Arya Stark Hot Pie/Jon Snow Hot Pie/ | names with spaces need a delimiter
          New York Boston 3/Boston Troy 4/Boston Rye 5/ | names with spaces need a delimiter
          # GMT Sun Jan 1/Ann Lee Bo Day/Bo Day/  | names with spaces need a delimiter
          a~pp~b/b~pp~c/a~pd~c/                   | not clear which two are an edge
          1600000020 5 7/1600000040 7 9/1600000040 9 5/ | the first column looks like times
          20 5 7/20 7 9/40 9 5/40 5 7/60 7 3/80 3 5/80 5 9/100 9 3/ | the first column looks like times
          1 -- 2/2 -- 3/                          | stand between an edge's ends
          1 pp 2/1 pp 3/2 pp 3/                   | stand between an edge's ends
          1 0 0 1/1 1 0 0/0 1 1 0/0 0 1 1/1 0 1 0/ | not square
          0 1 2.5 2 1.5/1 0 2.5/2 0 1.5 3 1/3 2 1/ | has 5 values
          time,a,b/5,1,2/9,2,3/                   | cannot tell which columns
          0.11 0.52/0.37 0.48/0.93 0.25/          | coordinates
          3 6/1 2 3/3 4 5/5 6 1/                  | is a hypergraph
          4 3/1 2 3/1 2/2 3/1 3/                  | is a hypergraph
          2 4 11/5 1 2 3/7 3 4/1/1/2/2/           | is a hypergraph
          0 4 2 5/0 1 2/2 3/                      | is a hypergraph
          p hs 3 1/1 2 3/                         | hypergraph
          3/1 2 3/2 3 4/3 4 5/                    | m2gmetis
          2 2/1 2 3 4/2 3 4 5/                    | m2gmetis
          2/1 2 3 4 5 6 7 8/5 6 7 8 9 10 11 12/   | m2gmetis
          $MeshFormat/2.2 0 8/                    | is a mesh
          OFF/3 1 0/0 0 0/                        | is a mesh
          A title   key/  3 1 1 1/RSA   2 2 3 0/(3I2) (3I2) (3E9.2)/ | Harwell-Boeing
          a 2/b {}/c {}/b 0/c 0/                  | multi-line adjacency list
          # a/b 1/c 2/# b/c 3/                    | an LGL file
          1 Ann/2 Bob/#/1 2/                      | Trivial Graph Format
          digraph G {/a -> b/}/                   | Graphviz
          """)
  void whatCannotBeReadIsRefusedByName(String text, String message) {
    assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining(" --");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 1 110/1 5 2/1/2 7 1/                      | 1=5 2=7
          0/2 2/0 101/9 5 1 4/4 7 1 9/                | 4=7 9=5
          graph [ node [ id 1 label "Zo&#235;" weight 5 ] node [ id 2 label "A&amp;B" ] ] | A&B=1 Zoë=5
          """)
  void namesStayWithTheirVertexWeights(String text, String expected) throws IOException {
    GraphFile file = read(text, ReadOptions.DEFAULT);
    long[] weights = file.vertexWeights();
    assertThat(
            IntStream.range(0, weights.length).mapToObj(v -> file.vertexName(v) + "=" + weights[v]))
        .containsExactly(expected.split(" "));
  }

  @Test
  void weightsThatKeepRisingAreUsedWithAWarning() throws IOException {
    String rising =
        IntStream.range(1, 20)
            .mapToObj(i -> "a v" + i + " " + i + "/")
            .collect(Collectors.joining());
    assertThat(read(rising, ReadOptions.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("times");
    assertThat(
            read(
                    rising.replaceAll(" \\d/", " 0/").replaceAll(" \\d\\d/", " 1/"),
                    ReadOptions.DEFAULT)
                .warnings())
        .isEmpty();
  }

  /** The diagonal of such a matrix is 0, and is not listed. */
  @Test
  void aDenseSkewSymmetricMatrixStartsBelowItsDiagonal() throws IOException {
    String matrix = "%%MatrixMarket matrix array real skew-symmetric/4 4/1/0/-2/0/0/3/";
    Graph graph = read(matrix, ReadOptions.DEFAULT).graph();
    Graph expected = Graph.builder(4).edge(1, 0).edge(3, 0).edge(3, 2).build();
    assertThat(graph.offsets()).isEqualTo(expected.offsets());
    assertThat(graph.neighbors()).isEqualTo(expected.neighbors());
  }

  @Test
  void aMarkdownFenceIsNoVertex() throws IOException {
    assertThat(describe(read("```text/a b c/b c/c/```/", ReadOptions.DEFAULT)))
        .isEqualTo("adjlist 3 3 3");
    assertThat(describe(read("```/2 1/2/1/```/", ReadOptions.DEFAULT))).isEqualTo("metis 2 1 1");
  }

  @Test
  void vertexWeightsAreKeptAndWrittenBack() throws IOException {
    GraphFile file = read("3 1 111/9 5 2 4/9 0 1 4/9 7/", ReadOptions.DEFAULT);
    assertThat(file.vertexWeights()).containsExactly(5, 0, 7);
    assertThat(file.warnings()).singleElement().asString().contains("vertex weights are ignored");
    assertThat(file.warnings(true)).isEmpty();
    StringWriter written = new StringWriter();
    MetisWriter.write(file.graph(), file.vertexWeights(), written);
    assertThat(written).hasToString("3 1 11\n5 2 4\n0 1 4\n7\n");
    assertThat(read("p edge 3 1/n 2 8/e 1 2/", ReadOptions.DEFAULT).vertexWeights())
        .containsExactly(1, 8, 1);
    assertThat(read("2 1 100/7 2/7 1/", ReadOptions.DEFAULT).vertexWeights()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "2 1 10 2/1 1 2/1 1 1/, line 1: has 2 weights a vertex",
    "2 1 10/1 2/1.5 1/, line 3: the vertex weight '1.5'",
    "2 1 10/-1 2/1 1/, line 2: the vertex weight '-1'",
    "2 1 10/999999999999999999 2/999999999999999999 1/, sum to more"
  })
  void unusableVertexWeightsAreRefusedOnlyWhenAskedFor(String text, String message)
      throws IOException {
    GraphFile file = read(text, ReadOptions.DEFAULT);
    assertThatThrownBy(file::vertexWeights).hasMessageContaining(message);
  }

  @Test
  void roundedWeightsStayPositiveAndInOrder() throws IOException {
    GraphFile file = read("a b 1e300/b c 1e-300/c d 0/d e 3e299/", ReadOptions.DEFAULT);
    assertThat(file.graph().weights())
        .containsExactly((long) 1e17, (long) 1e17, 1, 1, 0, 0, (long) 3e16, (long) 3e16);
    assertThat(file.cut(new byte[] {0, 0, 1, 1, 1})).isEqualByComparingTo("1e-300");
    assertThat(file.warnings()).singleElement().asString().contains("rounded");
  }
}
