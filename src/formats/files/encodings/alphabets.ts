import { charactersOf } from './two-byte.ts';

/** What each language's text looks like, outside ASCII. The lists are model-written, and need only be roughly right. */

export interface Alphabet {
  /** What each letter costs, in bits: the rarer, the more. In lower case. */
  costs: Map<string, number>;
  /** Spellings that the language hardly has. Tried on lower case. */
  unlikely: RegExp | undefined;
  /** How seldom the language is met among those of its code pages, in bits. */
  rarity: number;
}

/** `letters` has the commonest first. */
function ranked(letters: string, unlikely?: RegExp, rarity = 0, share = 1): Alphabet {
  const weights = Array.from(letters, (_, rank) =>
    Math.exp((-Math.min(4.5, letters.length / 3) * rank) / letters.length),
  );
  const total = weights.reduce((sum, weight) => sum + weight) / share;
  return {
    costs: new Map(weights.map((weight, rank) => [letters.charAt(rank), Math.log2(total / weight)])),
    unlikely,
    rarity,
  };
}

/** Most letters of these languages are ASCII. */
const latin = (letters: string, unlikely?: RegExp, rarity = 0): Alphabet => ranked(letters, unlikely, rarity, 1 / 6);

/** A script too large to rank: groups of characters, the rarest first, with the cost of each. */
function tiered(tiers: [characters: string, cost: number][]): Alphabet {
  const costs = tiers.flatMap(([characters, cost]) => Array.from(characters, (each) => [each, cost] as const));
  return { costs: new Map(costs), unlikely: undefined, rarity: 0 };
}

const SIMPLIFIED =
  '的一是了我不人在他有这个上们来到时大地为子中你说生国年着就那和要她出也得里后自以会家可下而过天去能对小多然于心学么之都好看起发当没成只如事把还用第样道想作种开美总从无情己面最女但现前些所同日手又行意动方期它头经长儿回位分爱老因很给名法间知世什两次使身者被高已亲其进此话常与活正感见明问力理点文几定本公特做外孩相西果走将月十实向声车全信重三机工物气每并别真打太新比才便再书部水像眼等体加电主门海听表少先口安写马光白住难教花结乐色更东记处让母父应字场平友关放张告入笑内英候山金快觉球红风林吃玩猫狗鱼鸟兔熊妈爸哭怕伤兴朋校园图片故李王刘陈杨黄赵周吴徐孙朱胡郭何罗伟芳娜敏静丽强军杰华雨欣';
const TRADITIONAL =
  '這個們來時為說國著裡後會過對學麼發當沒還樣種開總從無現動頭經長兒愛給間兩親進話與見問點幾將實聲車機氣並別書體電門聽寫馬難結樂東記處讓應場關張內覺紅風貓魚鳥媽傷興園圖劉陳楊黃趙吳孫羅偉靜麗強軍傑華婷怡';
const KANJI =
  '日一人年大十二本中長出三時行見月分後前生五間上東四今金九入学高円子外八六下来気小七山話女北午百書先名川千水半男西電校語土木聞食車何南万毎白天母火右読友左休父雨私思言自手事会家方目心花犬猫空海公園絵写真画像物悲楽怒泣笑遊持田藤佐鈴井村野太郎美';
const SYLLABLES =
  '이다는에을의가하고지를은한서로기어도사리나자아시수대인그해있들요니었게라했스정일마보만구우부주면제전상무여오내소장것성습까과와으없거않할야안미동선신화세음말생학원문개모조실경연러려르비람분물때저위공유간친엄빠울슬파행복늘놀좋교집강양림진김박최윤임민준영희현철호';

const WESTERN_UNLIKELY =
  /ç[^aouãõáóú]|[^aeiouáéíóú]ñ|ñ[^aeiouáéíóú]|ã[^oes\s]|[^mhçflr]ã\s|õ[^e]|\sß|[âêîôû][aeiou]|[âîû]\s|[ìò]\p{L}|[èù][aeiou]/gu;
const CYRILLIC_UNLIKELY =
  /[\sаеиоуыэюяіь][ьы]|\sъ|[бвгджзклмнпрстфхцчшщ]й|[бвгджзклмнпрстфхцчшщ]{4}|[аеиоуыэюя]{3}|\s[бвгджзклмнпрстфхцчшщ]{2,}(?=\s)|й[аеиуыэюя]/g;
const western = (letters: string, rarity = 0): Alphabet => latin(letters, WESTERN_UNLIKELY, rarity);

const BY_REGION = {
  western: () => [
    western('éèàêçôîëùâûïœü'),
    western('üäöß'),
    western('óíáéñúü'),
    western('ãçéáíóõêúàâô'),
    latin('àèòùéì', /[àèìòù]\p{L}/gu, 1),
    latin('äöåé', undefined, 1),
    latin('åøæé', undefined, 1),
    western('ëéïèóö', 1),
    latin('óéàíèçòúïü', undefined, 3),
    latin('ðáíóþæöúýé', /\sð|þ\s/g, 5),
    // A list of names may be in all of them.
    western('éëáíóüöäèñçãúøåïàêôâæßõîùòûìœšžÿý', 1),
  ],
  central: () => [
    latin('łężąóśćńźé', /[ńśćź][aeiouyąę]|\s[ąęń]|[ąę][aeiouy]|[aeouy][ąę]/g),
    latin('íáěéřžýčšůúňťďó', /\s[ěůý]|[aeiouy][ěů]|[čšžř]ř|ř[rlj]|[ěů][aeiouy]/g),
    latin('áíéčýžšúťľóňôďäĺŕ', /\s[ýĺŕ]|[aeiouy][ĺŕ]|[ĺŕ][aeiouy\s]/g, 1),
    latin('áéöóőíüúű', /[őű][aeiou]/g),
    latin('ăţşîâ', /ă[aeo]|â\s/g, 1),
    latin('čšžćđ', undefined, 1),
  ],
  turkish: () => [latin('ıüşçğöİâî', /[^aeıioöuüâ]ğ|ı[aeiou]|[aeiou]ı/g)],
  baltic: () => [
    latin('šėųžąįūčę', /[ąęųėū][aeiou]|[aeo][ėįų]|ų\p{L}/gu),
    latin('āēīšūņļžķčģ', /[āēīū][aeiou]|[aeo][āēīū]/g),
    latin('äõüöšž', /õ\s/g, 1),
  ],
  vietnamese: () => [
    ranked('đưàáôếạệơảóộêớấậờịềủợốểâầìớụữíọựởắúòổừặứửăãỗẫýùồằéỏễẽũỉẻĩẹỹõẳỳỡẩèỷẵỵ', /\p{L}{8}/gu, 0, 1 / 2),
  ],
  cyrillic: () => [
    ranked('оаеинтсрлвкмдпуяыьгзбчйшхжюцщэфёъ', CYRILLIC_UNLIKELY),
    ranked('оаніивретсклудмпязьбгчйхцжшюїєщфґ', CYRILLIC_UNLIKELY, 1),
    ranked('аеиотнрсвлкдпмзяъугбчцжйшщхфюь', CYRILLIC_UNLIKELY, 2),
    ranked('аиоенрстјудвклмпзгбшчцћжњљхђфџќѓѕ', undefined, 3),
    ranked('аніырсеклтводмупўязьбцчгйшэхжюёф', CYRILLIC_UNLIKELY, 4),
  ],
  greek: () => [
    ranked(
      'αοτιενρσηκπμυλςάίέόδγήωύχθφώβξζψϊΐϋ',
      /ς\p{L}|[άέήίόύώ]\p{L}*[άέήίόύώ]|[βγδζθκλμξπτφχψ]\s|[βγδζθκλμνξπρστφχψ]{4}/gu,
    ),
  ],
  hebrew: () => [ranked('יוהלארתמבשנעדםקחכפסןטגצזךףץ', /[ךםןףץ]\p{L}|\p{L}[כמנפצ]\s/gu)],
  arabic: () => [
    ranked('اليمونرتبةعدهسفأكقحجشطصىخإذزضثغئءآظؤ', /[ةى]\p{L}|\s[ةىئؤ]|اا/gu),
    ranked('ايردنهومتبسشلکكزفگخآعقجپحچطصضغذظثژئ', undefined, 2),
  ],
  thai: () => [
    ranked('านรอก่เงม้ยลวัีดทสติะปบคหแไพขจใชูื็ุ์โำผถึซศณธษญภฟฉฝๆฐ๊ฮ๋ฎฤฏฒฆฑฬฯฌ', /[^ก-ฮ][ัิ-ู็]|[^ก-ฮัิ-ู][่-์]|[เ-ไ][^ก-ฮ]|[\sิ-ูะ][ะาำ]/g),
  ],
  japanese: () => [
    tiered([
      [charactersOf('euc-jp', 0xd0, 0xf4), 18],
      [charactersOf('euc-jp', 0xb0, 0xcf), 13.5],
      [String.fromCharCode(...Array.from({ length: 58 }, (_, index) => 0xff66 + index)), 10],
      [KANJI, 9.5],
      [`${charactersOf('euc-jp', 0xa5, 0xa5)}々`, 8],
      [`${charactersOf('euc-jp', 0xa4, 0xa4)}ー`, 6.5],
    ]),
  ],
  chinese: () => [
    tiered([
      [charactersOf('gb18030', 0xd8, 0xf7), 17],
      [charactersOf('gb18030', 0xb0, 0xd7), 13],
      [SIMPLIFIED, 8.5],
    ]),
    tiered([
      [charactersOf('big5', 0xa4, 0xc5, 0x40), 13.5],
      [SIMPLIFIED + TRADITIONAL, 8.5],
    ]),
  ],
  korean: () => [
    tiered([
      [String.fromCharCode(...Array.from({ length: 11_172 }, (_, index) => 0xac00 + index)), 19],
      [charactersOf('euc-kr', 0xb0, 0xc8), 13],
      [SYLLABLES, 7.5],
    ]),
  ],
};

export type Region = keyof typeof BY_REGION;

const made = new Map<Region, Alphabet[]>();

export function alphabetsOf(region: Region): Alphabet[] {
  const alphabets = made.get(region) ?? BY_REGION[region]();
  made.set(region, alphabets);
  return alphabets;
}

export const REGIONS = Object.keys(BY_REGION) as Region[];
