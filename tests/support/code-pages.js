/** Text in old code pages. The bytes are those that Python's codecs give, so they do not depend on our own tables. */

const TABLES = {
  mac_roman: ['éë’“”', '8e 91 d5 d2 d3'],
  cp1252: ['¿íñó', 'bf ed f1 f3'],
  cp850: ['ßáãçëöø', 'e1 a0 c6 87 89 94 9b'],
  cp437: ['äéñöü', '84 82 a4 94 81'],
  cp1250: ['ąćęŁłś', 'b9 e6 ea a3 b3 9c'],
  iso8859_2: ['ąęłŚśż', 'b1 ea b3 a6 b6 bf'],
  cp852: ['íóąčěłřšůżž', 'a1 a2 a5 9f d8 88 fd e7 85 be a7'],
  cp1254: ['çüğış', 'e7 fc f0 fd fe'],
  cp1257: ['ąėįūž', 'e0 eb e1 fb fe'],
  cp1251: ['ДМСаезийклмопртчшя', 'c4 cc d1 e0 e5 e7 e8 e9 ea eb ec ee ef f0 f2 f7 f8 ff'],
  koi8_r: ['Маезиклмопртчшя', 'ed c1 c5 da c9 cb cc cd cf d0 d2 d4 de db d1'],
  koi8_u: ['Їавкмностуєії', 'b7 c1 d7 cb cd ce cf d3 d4 d5 a4 a6 a7'],
  cp866: ['Маезиклмопртчшя', '8c a0 a5 a7 a8 aa ab ac ae af e0 e2 e7 e8 ef'],
  cp1253: ['ΗΜάέίαεηλμνπρςστχ', 'c7 cc dc dd df e1 e5 e7 eb ec ed f0 f1 f2 f3 f4 f7'],
  cp1255: ['אבדהויכלנרשת', 'e0 e1 e3 e4 e5 e9 eb ec f0 f8 f9 fa'],
  cp1256: ['أإابةتحدذعقلمهىي', 'c3 c5 c7 c8 c9 ca cd cf d0 da de e1 e3 e5 ec ed'],
  tis_620: ['กงทธบมยรลหอะาำิูเไ้', 'a1 a7 b7 b8 ba c1 c2 c3 c5 cb cd d0 d2 d3 d4 d9 e0 e4 e9'],
  cp932: [
    '。こさしたでねはまるをァソフ子花表見',
    '8142 82b1 82b3 82b5 82bd 82c5 82cb 82cd 82dc 82e9 82f0 8340 835c 8374 8e71 89d4 955c 8ca9',
  ],
  euc_jp: ['。くしたなはまをボルー子花', 'a1a3 a4af a4b7 a4bf a4ca a4cf a4de a4f2 a5dc a5eb a1bc bbd2 b2d6'],
  gbk: [
    '。丢了他学小很明李校狗猫王球的芳过难，',
    'a1a3 b6aa c1cb cbfb d1a7 d0a1 badc c3f7 c0ee d0a3 b9b7 c3a8 cdf5 c7f2 b5c4 b7bc b9fd c4d1 a3ac',
  ],
  big5: ['。不了他小很明球的見過難，', 'a143 a4a3 a446 a54c a470 abdc a9fa b279 aaba a8a3 b94c c3f8 a141'],
  cp949: [
    '고공교는똠려버서슬양어요을이잃펐학',
    'b0ed b0f8 b1b3 b4c2 8c63 b7c1 b9f6 bcad bdbd bee7 beee bfe4 c0bb c0cc c0d2 c6e2 c7d0',
  ],
  cp950: ['功學小校課貓', 'a55c bec7 a470 aed5 bdd2 bfdf'],
  cp874: ['งนมยรวีเแโ', 'a7 b9 c1 c2 c3 c7 d5 e0 e1 e2'],
  cp857: ['çğş', '87 a7 9f'],
  cp737: ['άαγκλοςστύ', 'e1 98 9a a1 a2 a6 aa a9 ab e7'],
  cp862: ['דוחיכלםרת', '83 85 87 89 8b 8c 8d 98 9a'],
};

export function encode(text, codec) {
  const [characters, codes] = TABLES[codec];
  const bytesOf = (character) =>
    character < '\x80' ? Buffer.from(character) : Buffer.from(codes.split(' ')[characters.indexOf(character)], 'hex');
  return Buffer.concat(Array.from(text, bytesOf));
}

/** A sentence or two in each encoding: its name, its codec and the text. */
export const SENTENCES = [
  ['Mac Roman', 'mac_roman', 'Zoë didn’t like the café. She said “no”.'],
  ['Windows-1252', 'cp1252', 'Lucía fue al parque. ¿Cómo se sintió el niño?'],
  ['DOS 850', 'cp850', 'João não gostou da maçã. Ele está triste.'],
  ['DOS 437', 'cp437', 'Jürgen hört die Vögel und lächelt.'],
  ['Windows-1250', 'cp1250', 'Łucja zgubiła piłkę i zaczęła płakać. Mama ją pocieszyła.'],
  ['ISO 8859-2', 'iso8859_2', 'Śnieg padał, a Staś wziął swoją książkę.'],
  ['DOS 852', 'cp852', 'Jiří našel míč a běžel domů.'],
  ['Windows-1254', 'cp1254', 'Ayşe ağladı, çünkü kuşu uçtu.'],
  ['Windows-1257', 'cp1257', 'Eglė pametė žaislą ir nuliūdo. Mergaitė grįžo į namus.'],
  ['Windows-1251', 'cp1251', 'Маша потеряла мяч и заплакала.'],
  ['KOI8-R', 'koi8_r', 'Маша потеряла мяч и заплакала.'],
  ['KOI8-U', 'koi8_u', 'Її кіт утік, і вона сумує.'],
  ['DOS 866', 'cp866', 'Маша потеряла мяч и заплакала.'],
  ['Windows-1253', 'cp1253', 'Η Μαρία έχασε την μπάλα της.'],
  ['Windows-1255', 'cp1255', 'דנה איבדה את הכדור שלה.'],
  ['Windows-1256', 'cp1256', 'ذهبت ليلى إلى الحديقة مع أمها.'],
  ['TIS-620', 'tis_620', 'มะลิทำลูกบอลหาย เธอร้องไห้'],
  ['Shift-JIS', 'cp932', '花子はソファで表を見ました。'],
  ['EUC-JP', 'euc_jp', '花子はボールをなくしました。'],
  ['GBK', 'gbk', '小明的球丢了，他很难过。'],
  ['Big5', 'big5', '小明的球不見了，他很難過。'],
  ['Windows-949', 'cp949', '똠이는 공을 잃어버려서 슬펐어요.'],
];

/** The names of some pictures, by codec. */
export const PICTURE_NAMES = [
  ['cp850', ['joão', 'søren', 'größe', 'zoë']],
  ['cp437', ['niño', 'café']],
  ['cp852', ['żółw', 'piłka', 'książka']],
  ['cp866', ['кошка', 'мяч']],
  ['cp932', ['ねこ', 'さる', '表', 'ソファ']],
  ['gbk', ['小猫', '猫', '小狗', '学校']],
  ['cp949', ['고양이', '학교']],
  ['cp950', ['小貓', '學校', '功課']],
  ['cp874', ['แมว', 'โรงเรียน']],
  ['cp857', ['kuş', 'çiçek', 'ağaç']],
  ['cp737', ['γάτα', 'σκύλος']],
  ['cp862', ['חתול', 'כדור', 'ילדים']],
];
