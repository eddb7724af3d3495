-- Stock above and below the minimum, edited as on IBM i
-- One figure under four edit codes and an edit word.
--;@column CODE_J; edit=J
--;@column CODE_B; edit=B
--;@column STARS; edit=J*
--;@column MONEY; edit=N$
--;@column EDITED; word='  ,  0.  &CR'
SELECT ITEMNO, WORTH AS CODE_J, WORTH AS CODE_B, WORTH AS STARS, WORTH AS MONEY, WORTH AS EDITED
FROM (
  SELECT S.ITEMNO, DECIMAL((S.ONHAND - S.MINIMUM) * I.COST, 7, 2) AS WORTH
  FROM DEMO/STOCK S JOIN DEMO/ITEMS I ON I.ITEMNO = S.ITEMNO
  WHERE S.WAREHOUSE = 'Brno'
) AS SURPLUS
ORDER BY ITEMNO
