package dev.searchwright.it.join;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Text;

@Document(index = "forum")
@Join(children = Answer.class)
record Question(@Id String id, @Text String title, String topic, int votes) {}
