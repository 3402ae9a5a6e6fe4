package dev.searchwright.it.join;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Text;

@Document(index = "forum")
@Join(parent = Question.class, parentId = "questionId")
record Answer(@Id String id, String questionId, @Text String body, int votes) {}
