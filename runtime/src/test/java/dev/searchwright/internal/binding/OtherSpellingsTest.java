package dev.searchwright.internal.binding;

import static dev.searchwright.internal.binding.OddityFields.ODDITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.searchwright.SearchException;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.DocumentMapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherSpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      'text.':'a' > 'text':'a'
      'text':[null,'a'],'other.name':1 > 'text':'a'
      'kind':'new' > 'kind':'OTHER'
      'kind':0 > 'kind':'OTHER'
      'kind':'0' > 'kind':'OTHER'
      'kind':['old'] > 'kind':'KNOWN'
      'digit':1 > 'digit':'1'
      'span':[{'gte':'1','lt':5.5}] > 'span':{'gte':1,'lt':5}
      'span.gte':1 > 'span':{'gte':1}
      'period':{'gte':'2024-03-04||+1d','lt':'2024-03-04||+1M/M'} > 'period':{'gte':'2024-03-05','lt':'2024-04-01'}
      'block':['10.0.0.1/8'] > 'block':{'gte':'10.0.0.0','lte':'10.255.255.255'}
      'shape':[['POINT(1 2)']] > 'shape':'POINT(1 2)'
      'hint':{'input':['a'],'weight':3} > 'hint':'a'
      'hints':['a',{'input':['b','c']},{'weight':2}] > 'hints':['a','b','c']
      'input':['a',{'input':'b'}] > 'input':{'input':['a','b'],'weight':1}
      'input.input':'a' > 'input':{'input':['a'],'weight':1}
      'placed':{'input':'a','weight':'2','contexts':{'near':[2,1]}} > 'placed':{'input':['a'],'weight':2,'contexts':{'near':[{'lat':1.0,'lon':2.0}]}}
      'placed':{'input':'a','contexts':{'near':'1,2'}} > 'placed':{'input':['a'],'weight':1,'contexts':{'near':[{'lat':1.0,'lon':2.0}]}}
      'vector':['1',2] > 'vector':[1.0,2.0]
      'vector':'01ff' > 'vector':[1.0,-1.0]
      'vector':'P4AAAEAAAAA=' > 'vector':[1.0,2.0]
      'bytes':['YQ=='] > 'bytes':'YQ=='
      'text':['a'],'grid':[['a',['b']],'c'] > 'text':'a','grid':[['a','b'],['c']]
      'free':{'a':[1]},'free.b.c':{'d':2} > 'free':{'a':[1],'b.c':{'d':2}}
      'free':[{'a':1},{'a':2}] > 'free':{'a':[1,2]}
      'raw.a':1,'raw.b':2 > 'raw':{'a':1,'b':2}
      'named.k.a':'x','named':{'k':{'b':['y']}} > 'named':{'k':{'a':'x','b':'y'}}
      'part':[{'a':'x'},{'b':'y'}] > 'part':{'a':'x','b':'y'}
      'parts.a':'x','parts.b':'y' > 'parts':[{'a':'x','b':'y'}]
      'parts.a':['x','y'] > 'parts':[{'a':'x'},{'a':'y'}]
      'parts':[{'a':'x'}],'parts.a':'y' > 'parts':[{'a':'x'},{'a':'y'}]
      'nested.a':'x','nested.b':'y' > 'nested':[{'a':'x'},{'b':'y'}]
      'pet.lives':'9.0','pet.type':['cat'] > 'pet':{'type':'cat','lives':9}
      """)
  void isWrittenBackInTheShapeOfItsClass(String stored, String written) {
    Oddity read = Replies.hit(ODDITY.search(), "{" + stored + "}").document();

    byte[] json = Binding.of(DocumentMapper.defaults(), Target.of(ODDITY)).write(read);

    assertThat(new String(json, UTF_8).replace('"', '\'')).isEqualTo("{'id':7," + written + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      'text':['a','b'] > text > 2 values are stored, but the property holds one; declare it as a List
      'part.a':'x','part':{'a':'y'} > part.a > 2 values
      'parts.a':['x','y'],'parts.b':'z' > parts.a > 2 values
      'text':{'a':1} > text > an object is stored
      'whole':'many' > whole > "many" is not a number; correct the stored document
      'whole':1e999999999 > whole > out of range
      'tiny':200 > tiny > does not fit in Byte
      'code':7.5 > code > does not fit in Integer
      'flag':7 > flag > not a boolean
      'day':'2024-02-30' > day > none of the date formats
      'level':'1' > level > "1" is not one of Level [INFO, WARN, ERROR]; add the constant
      'level':1 > level > "1" is not one of
      'level':'FATAL' > level > "FATAL" is not one of
      'levels':{'k':'1'} > levels.* > "1" is not one of
      'span':{'from':1} > span > not a bound
      'input':[{'input':'a'},{'input':'b','weight':2}] > input > declare it as a List
      'bytes':'Y!Q=' > bytes > correct the stored document
      """)
  void whatDoesNotFitFailsWithItsIdFieldAndFix(String stored, String field, String problem) {
    var hit = Replies.hit(ODDITY.search(), "{" + stored + "}");

    assertThatThrownBy(hit::document)
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("\"7\"", "field " + field + " of", problem);
  }

  @Test
  void aMappersOwnLeniencyStillHolds() {
    var mapper =
        DocumentMapper.of(
            JsonMapper.builder().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).build());

    assertThat(
            Replies.hits(ODDITY.search(), mapper, "{'level':['warn']}").get(0).document().level())
        .isEqualTo(Trace.Level.WARN);
  }

  @Test
  void aRowHasAnIdThatTheSourceLacks() {
    assertThat(Replies.hit(ODDITY.search().select(ODDITY.id), "{}").row().get(ODDITY.id))
        .contains(7L);
  }

  @Test
  void aRowHasEachOfSeveralValues() {
    var row =
        Replies.hit(ODDITY.search().select(ODDITY.part), "{'part.a':'x','part':{'a':['y']}}").row();

    assertThat(row.getAll(ODDITY.part.a)).containsExactly("x", "y");
  }

  @Test
  void brokenJsonFailsTheWholeReply() {
    assertThatThrownBy(() -> Replies.hit(ODDITY.search(), "{'whole':1 'text':'a'}"))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("not JSON");
  }
}
